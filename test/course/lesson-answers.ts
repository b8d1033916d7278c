/** Each lesson's prediction and questions, worked by hand. */
export const ANSWERS = {
  // 420 × 60 ÷ 560; 25,200 ÷ 50
  takt: ["No more than before", "45", "504", "42 s"],
  // (40 × √50 ÷ 100)²; 20 × 0.9; 18 ÷ 0.8
  "standard-time": ["Four times as many", "8", "18", "22.5"],
  precedence: ["4 stations", "D and C", "5", "13"],
  // 10 + 13 + 4 + 3 + 6 + 5 + 10; 10 + 13 of 24; then 4 + 11 + 3, and G does not fit but F does
  "priority-rules": ["C (4 s, weight 30)", "51", "A B", "C E D F"],
  "columns-and-trades": ["It stays the same", "A G C", "5", "Trade a task of 11 s for one of 7 s"],
  // 100 ÷ 120; √(1 + 25 + 0 + 4)
  measuring: ["Only ours", "83.33", "5.48", "It rises"],
  // 64 − 59; ⌈39 ÷ 15⌉
  "when-rules-fail": ["Yes", "5", "Yes", "3"],
  // 3,600 ÷ 30; 54 ÷ 2; 50 × (8 + 6)
  "real-floors": ["120 an hour", "24 s", "27", "700"],
  // ⌈204 ÷ 30⌉; ⌈95 ÷ 30⌉; 27 × 60 ÷ 18 × 0.8; 84 ÷ 3
  "several-operators": ["7 people", "4", "72", "D", "28"],
  // 18 ÷ 90 × 60; 0.95⁶; 30 + 17.5; A is 5/7 behind, C 3/7
  variation: ["Less", "12", "73.51", "47.5", "A"],
  // 4 × 0.1275 ÷ 0.0009; 3.4 × 1.1 × 1.15; the lower limit is 68 %
  "work-sampling": ["Far off", "566.67", "4.3", "That can be chance"]
};
