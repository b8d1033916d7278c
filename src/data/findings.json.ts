// What each paper claimed and what we found, with its causes and its verdicts counted from the ledger.
import {from} from "arquero";
import {reproduceCase} from "../../lib/cases/reproduction.js";
import {loadCases} from "./load-case.js";

const findings = (await loadCases()).map(({id, study, data}) => {
  const {figures, causes} = reproduceCase(study, data);
  const counted = from(figures.filter((figure) => figure.counted));
  const verdicts = counted.groupby("verdict").count({as: "figures"}).objects();
  return {id, title: study.title, ...study.summary(data), causes, verdicts};
});

process.stdout.write(JSON.stringify(findings));
