import { segmentAt } from "./positions.js";

/** The channels' positions, the most telling first: those that set modes apart, then those that follow the modes. */
export function mostTelling(view) {
  const { trace, channels } = view;
  const modeOfPoint = trace.min[0].map((_, i) => segmentAt(view.segments, trace.from + i * trace.step)?.mode ?? 0);
  const mentions = new Map();
  for (const { apart, share } of view.modes) {
    apart.forEach(({ channel }, rank) =>
      mentions.set(channel, (mentions.get(channel) ?? 0) + (1 + share) / (1 + rank)),
    );
  }
  const scores = channels.map(
    (name, c) => (mentions.get(name) ?? 0) + explained((trace.max ?? trace.min)[c], modeOfPoint),
  );
  return channels.map((_, c) => c).sort((a, b) => scores[b] - scores[a]);
}

/** The share of the values' variance that lies between their groups. */
function explained(values, groupOf) {
  const origin = values.find((value) => value != null);
  const groups = new Map();
  let [n, sum, squares] = [0, 0, 0];
  values.forEach((value, i) => {
    if (value == null) return;
    const offset = value - origin;
    const group = groups.get(groupOf[i]) ?? { n: 0, sum: 0 };
    groups.set(groupOf[i], { n: group.n + 1, sum: group.sum + offset });
    n++;
    sum += offset;
    squares += offset ** 2;
  });
  const between = [...groups.values()].reduce((total, group) => total + group.sum ** 2 / group.n, 0);
  return (between - sum ** 2 / n) / (squares - sum ** 2 / n) || 0;
}
