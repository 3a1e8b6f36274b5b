/** How a slider's places, from 0 to 1, stand for values. */
export interface Scale {
  toValue(place: number): number;
  toPlace(value: number): number;
}

const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));

/** From 1 / reach to reach, with 1 in the middle. */
export const weightScale = (reach: number): Scale => ({
  toValue: (place) => rounded(reach ** (2 * place - 1), 3),
  toPlace: (value) => (Math.log(value) / Math.log(reach) + 1) / 2,
});

export const countScale = (max: number): Scale => ({
  toValue: (place) => Math.min(max, place === 1 ? max : Math.round(rounded(max ** place, 2))),
  toPlace: (value) => Math.log(value) / Math.log(max),
});

/** The picture depends on size times log q, so the slider moves that, this far each way. */
const VOLUME_REACH = 6;

export const qScale = (size: number): Scale => ({
  toValue: (place) => rounded(1 + rounded(Math.expm1((VOLUME_REACH * (2 * place - 1)) / size), 2), 12),
  toPlace: (value) => ((size * Math.log(value)) / VOLUME_REACH + 1) / 2,
});

const odds = weightScale(99);

export const chanceScale: Scale = {
  toValue: (place) => rounded(1 / (1 + 1 / odds.toValue(place)), 3),
  toPlace: (value) => odds.toPlace(value / (1 - value)),
};

export const shareScale: Scale = { toValue: (place) => Math.round(100 * place) / 100, toPlace: (value) => value };
