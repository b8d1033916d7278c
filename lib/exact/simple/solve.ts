export {solveSimple} from "./solve-simple.js";
