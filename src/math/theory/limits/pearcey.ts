import { gaussLegendreNodes, integral } from './numerics.ts';

const NODES = gaussLegendreNodes(64, 0, 5);

/** The density of the Pearcey process at time 0, for x between about -8 and 8. */
export function pearceyDensity(x: number): number {
  const damped = (order: number, waveAt: (t: number) => number): number =>
    integral(NODES, (t) => t ** order * Math.exp(-(t ** 4) / 4) * waveAt(t)) / Math.PI;
  const p = (order: number): number => damped(order, (t) => Math.cos(t * x + (order * Math.PI) / 2));
  // With o = exp(iπ/4), each derivative brings down ±o t.
  const q = (order: number): number =>
    damped(order, (t) => {
      const part = (t * x) / Math.SQRT2;
      const turn = ((order + 1) * Math.PI) / 4;
      return Math.exp(part) * Math.sin(turn + part) - (-1) ** order * Math.exp(-part) * Math.sin(turn - part);
    });
  return p(1) * q(2) - p(2) * q(1) + x * p(0) * q(0);
}
