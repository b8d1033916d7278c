export {withActions} from "../with-actions.js";
