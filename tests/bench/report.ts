/** Prints the rows of the benchmark's table. */

export const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1];

export const figure = (value) => Number(value.toPrecision(3)).toLocaleString('en');

export function heading() {
  console.log('| measure | measured | target | met |\n|---|---|---|---|');
}

export function row(measure, measured, target = '', met = undefined) {
  console.log(`| ${measure} | ${measured} | ${target} | ${met === undefined ? '' : met ? 'yes' : 'NO'} |`);
}
