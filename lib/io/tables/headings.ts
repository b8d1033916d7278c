// The headings that people give their columns, in the languages we have met.
import {anyOf, plainWords} from "./words.js";

/** Roles with their headings. The first match wins: "Task time" is a time, although it contains "task". */
export type Vocabulary = readonly (readonly [role: string, pattern: RegExp])[];

const CODE = "id, ids, no, nr, num, number, nomor, numero, n, #, code, kode, kod, kodu, codigo, 编号, 序号, 번호";
const TASK = `task*, element*, activit*, operation*, op, job, step, process, node, work, elemen, tugas, aktivitas,
  aktifitas, kegiatan, operasi, proses, pekerjaan, eleman*, gorev*, islem*, operasyon*, tarea*, actividad*,
  atividade*, operacion*, operacao, tarefa*, tache*, aufgabe, vorgang, 작업, 공정, 任务, 工序, 作业`;
const NAME = `name, descri*, title, label, nama, deskripsi, uraian, adi, tanim*, aciklama*, nombre, nome, nom, libelle,
  designation, bezeichnung, 名称, 内容, 내용, 작업명`;
const TIME = `time, times, duration*, st, sam, smv, waktu, durasi, wb, ws, wn, sure*, zaman*, tiempo*, duracion, tempo*,
  duracao, temps, duree*, zeit, dauer, 시간, 时间, 工时`;
const DERIVED = `total*, sum, cumul*, kumul*, idle, slack, load, weight, rank*, bobot, jumlah, toplam, efficiency,
  station time, start time, end time, finish time, note*, remark*, comment*, keterangan, date, tanggal`;
const DEVIATION =
  "deviation, dev, stdev, stddev, sd, sigma, deviasi, simpangan, desviacion, desvio, ecart type, sapma*";
const CREW = `operators, workers, manpower, man power, manning, headcount, crew, people, persons, staff, mp, tenaga kerja,
  operarios, operadores, operateurs, 人数, 인원`;
const MACHINE = "machine*, m c, mc, mesin, makine*, makina*, maquina*, maschine*, equipment, 设备, 설비";
const AMOUNT = "qty, quantity, cantidad, quantidade, quantite, anzahl, adet, sayisi, jml, 数量, 수량";
const RATE = "per hour, an hour, per hr, hourly, per jam, per day, per shift, output, capacity, kapasitas";
const BESIDE_TIME = `variance, waiting time, wait time, available, tersedia, lead time,
  setup time, set up time, changeover`;

/** A pattern for headings that have one of some phrases and none of some others. */
function unless(phrases: string, others: string): RegExp {
  return new RegExp(`^(?!.*(?:${anyOf(others).source})).*(?:${anyOf(phrases).source})`);
}

/** Numbers under such a heading are amounts, however much they look like ids. */
export const COUNT_HEADING = anyOf(
  `${CREW}, ${MACHINE}, ${AMOUNT}, operator, worker, helper*, person, men, pcs, pieces, parts`
);
export const CODE_HEADING = anyOf(CODE);
export const STANDARD_TIME_HEADING = anyOf(
  "standard, std, st, sam, smv, baku, standar*, wb, estandar, padrao, 표준, 标准"
);
export const OTHER_TIME_HEADING = anyOf(
  `observed, normal, basic, average, mean, min, max, cycle, takt, setup, set up, siklus, rata, ws, wn, old, new,
  optimistic, pessimistic`
);
/** One product's times before and after a change are not two models. */
export const VERSION_HEADING = anyOf("before, after, old, new, current, proposed, sebelum, sesudah, setelah, usulan");
export const MODEL_HEADING = anyOf("model*, variant*, product, produk, tipe, type");
export const CYCLE_HEADING = /^(target |takt |cycle )*(cycle|takt)( time)?( \w{1,7})?$/;

const IDENTITY: Vocabulary = [
  ["name", anyOf(NAME)],
  ["id", anyOf(`${CODE}, ${TASK}`)]
];

export const TASK_HEADINGS: Vocabulary = [
  ["id", /^(number|no) of (task|element|activity|operation)$/],
  [
    "ignore",
    /^(previous|former|old) (station|operators|workers|manpower)$|^moved$|^(target|goal)( hr| hour| pcs)*$|^machine paced$/
  ],
  [
    "operators",
    /^(number of|no of|#|# of|jumlah|jml) (operator|worker|people|pekerja|orang|tenaga)|^(operator|worker) (count|qty)$/
  ],
  ["ignore", anyOf("number of, no of, count")],
  ["ignore", unless(`${AMOUNT}, ${RATE}, helper, helpers`, TIME)],
  ["operators", unless(CREW, `${TIME}, cost, name*`)],
  ["ignore", /^(#|jumlah|total|time of|sum of) .*(follow|success|pengikut|pred|pendahulu)/],
  ["ignore", /^(machine|operator|worker) (no|id|number|code)$|^(no|nomor|kode) (mesin|operator)$/],
  ["time", /^(\w+ )?(time|duration|waktu( \w+)?) (before|after|sebelum)\b/],
  [
    "followers",
    anyOf(`follower*, following, that must follow, that follow, followed by, successor*, succ, precedes, next, pengikut,
      berikut*, selanjutnya, sonraki, siguiente*, seguinte*, suivant*, precede a, penerus, ardil*, sucesor*, sucessor*,
      successeur*, nachfolger, 후행, 후속, 紧后`)
  ],
  [
    "predecessors",
    anyOf(`pred, preds, predec*, predes*, preced*, presed*, must follow, follows, after, depend*, prereq*, prior,
      previous, pendahulu*, mendahului, didahului, syarat, prasyarat, sebelum*, oncul*, oncel*, anterior*,
      antecedent*, onceki, vorganger, 선행, 紧前`)
  ],
  ["earliest", /^earliest( (place|station))?$/],
  ["latest", /^latest( (place|station))?$/],
  ["ignore", anyOf("total time, station time, cumul*, kumul*, idle")],
  ["sd", anyOf(DEVIATION)],
  ["ignore", anyOf(BESIDE_TIME)],
  ["cycleTime", CYCLE_HEADING],
  ["ignore", anyOf(`${DERIVED}, earliest, latest`)],
  ["time", anyOf(TIME)],
  ["time", /^(seconds|secs?|minutes|mins|detik|menit|segundos|minutos|secondes|saniye|dakika)$/],
  ["operators", /^(operator|worker|pekerja)( (needed|required|req|reqd))?$/],
  ["value", /^(value( (type|class|category|add\w*))?|(n?n?va ?)+)$/],
  ["leg", /^leg$/],
  ["together", anyOf("together, same station, bersama")],
  ["apart", anyOf("apart, incompatible, terpisah")],
  ["zone", anyOf("zone*, zona, bolge")],
  [
    "station",
    anyOf("station*, workstation*, stasiun, istasyon*, estacion, estacao, posto, poste, 작업장, 工作站, 工位")
  ],
  ["machine", unless(MACHINE, "task*, element*, activit*, operation*, process, proses")],
  ["unit", /^(units?|satuan|birim|unidad|unidade|unite)$/],
  ...IDENTITY
];

/** What heads the readings of a study, or its first column when each row is a cycle. */
export const READING_HEADING = anyOf(`obs*, reading*, cycle*, trial*, sample*, run, lap, pengamatan, pengukuran, siklus,
  ulangan, percobaan, replicat*, gozlem*, olcum*, ciclo*, lectura*, leitura*, mesure*, releve*, 관측, 观测`);

/** The sums and squares that are worked out beside readings. It tests the heading as written. */
export const WORKING_HEADING = /[²Σ∑]|\^2/;

/** Whether a heading is x with a bar over it, alone or in a formula. */
export function isMeanSign(heading: string): boolean {
  return /x[\u0304\u0305]|^x[ -]?bar$/i.test(heading.normalize("NFD"));
}

export const SUBGROUP_HEADING = anyOf(
  "subgroup*, sub group*, subgrup*, sub grup*, sub kelompok, alt grup, sous groupe, 子组, 부분군"
);
export const MEAN_HEADING = anyOf(
  "mean, average, avg, rata, rerata, ortalama, promedio, media, moyenne, mittelwert, 平均, 평균"
);

export const STUDY_HEADINGS: Vocabulary = [
  ["subgroupSize", /^subgroup size$/],
  ["frequency", anyOf("occurrence*, frequen*, freq, frekuensi, frecuencia, times a unit, times per*, repetition*")],
  ["ignore", /^(standard |normal )?time (a|per) (unit|piece)\b/],
  ["skill", anyOf("skill, keterampilan, ketrampilan, habilidad*, beceri")],
  ["effort", anyOf("effort, usaha, esfuerzo, esforco, caba")],
  ["conditions", anyOf("condition*, kondisi, condicion*, condicoes, kosul*")],
  ["consistency", anyOf("consisten*, konsisten*, tutarlilik")],
  [
    "rating",
    anyOf(
      `rating*, performance, pace, pr, rf, penyesuaian, westinghouse, valoracion, calificacion, ritmo, allure, 评比`
    )
  ],
  ["allowance", anyOf("allowance*, pfd, kelonggaran, tolerans*, suplemento*, tolerancia*, majoration*, 여유, 宽放")],
  ["frequency", anyOf("per unit")],
  ["mean", new RegExp(`^(?!.*(normal|standard|baku|total|jumlah)).*(?:${MEAN_HEADING.source})`)],
  ["machine", anyOf("machinepaced, paced, machine, mesin, kind, type")],
  [
    "ignore",
    anyOf(`${DERIVED}, rounded, rounding, pembulatan, median, sd, std*, deviation, range,
      variance, normal, standard, basic, baku, wb, wn, ws, ucl, lcl, bka, bkb, minimum, max*, count, number of, no of`)
  ],
  ["ignore", /^(min( time)?|%|per ?cent\w*|persen\w*|share)$/],
  ["unit", /^(units?|satuan)$/],
  ["subgroup", SUBGROUP_HEADING],
  ["reading", READING_HEADING],
  ["reading", anyOf(TIME)],
  ["reading", /^([txrc] )?\d+( \w+|st|nd|rd|th)?$/],
  ...IDENTITY
];

const FROM = anyOf("from, source, origin*, dari, asal, desde, de, origem, nereden, von, before");
const TO = anyOf("to, target, destin*, ke, tujuan, hasta, para, vers, nereye, nach, after");

export const ARC_HEADINGS: Vocabulary = [
  ["from", FROM],
  ["to", TO]
];

export const FLOW_HEADINGS: Vocabulary = [
  ...ARC_HEADINGS,
  ["ignore", anyOf("distance, jarak, moment*, route, routing, rute")],
  [
    "weight",
    anyOf(`weight*, flow*, load*, trips, volume, quantity, qty, amount, frequen*, berat, bobot, aliran, frekuensi,
      jumlah, akis, peso, flujo, fluxo, flux, poids`)
  ]
];

export const PLACE_HEADINGS: Vocabulary = [
  ["x", anyOf("x")],
  ["y", anyOf("y")],
  ["pinned", anyOf("pin, pinned, fixed, locked, tetap, fijo, fixo, fixe, sabit")],
  ["department", anyOf("depart*, dept, station*, machine, stasiun, today")],
  ["place", anyOf(`place*, location*, position, site, spot, name, lokasi, tempat, yer, lugar, local, lieu, ${CODE}`)]
];

/** Each reading of a sheet looks up the same headings again. */
const lookedUp = new WeakMap<Vocabulary, Map<string, string | undefined>>();
const MOST_REMEMBERED = 2000;

/** The role that a heading names, if any. `time:<model>` is a time whatever the model is called. */
export function roleOf(heading: string, vocabulary: Vocabulary): string | undefined {
  const known = lookedUp.get(vocabulary) ?? new Map<string, string | undefined>();
  const start = heading.slice(0, 200);
  if (!known.has(start)) {
    if (known.size >= MOST_REMEMBERED) known.clear();
    const words = plainWords(/^(time|sd)\s*:/i.exec(start)?.[1] ?? start);
    known.set(start, words ? vocabulary.find(([, pattern]) => pattern.test(words))?.[0] : undefined);
    lookedUp.set(vocabulary, known);
  }
  return known.get(start);
}

/** How many different roles a row of cells names, by the vocabulary that it fits best. */
export function rolesNamed(
  cells: readonly string[],
  vocabularies = [TASK_HEADINGS, STUDY_HEADINGS, FLOW_HEADINGS, PLACE_HEADINGS]
): number {
  const words = cells.slice(0, 80).filter((cell) => cell.length <= 80 && /[\p{L}#]/u.test(cell));
  const named = (vocabulary: Vocabulary): number =>
    new Set(words.flatMap((cell) => roleOf(cell, vocabulary) ?? []).filter((role) => role !== "ignore")).size;
  return Math.max(...vocabularies.map(named));
}
