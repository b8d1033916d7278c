// What each paper claimed and what we found, with its verdicts counted from the ledger.
import {from, op} from "arquero";
import {loadCases} from "./load-case.js";

const findings = (await loadCases()).map(({id, study, data}) => ({
  id,
  title: study.title,
  ...study.summary(data),
  verdicts: from(study.ledger(data)).groupby("verdict").rollup({figures: op.count()}).objects()
}));

process.stdout.write(JSON.stringify(findings));
