/** Reads an npz with zip.js, which checks the checksums, and by NumPy's description of the .npy format. */
import { spawnSync } from 'node:child_process';
import { Uint8ArrayReader, Uint8ArrayWriter, ZipReader } from '@zip.js/zip.js';

const TYPES = { i1: Int8Array, i4: Int32Array, f4: Float32Array, f8: Float64Array };

function readNpy(bytes) {
  const end = 10 + bytes[8] + 256 * bytes[9];
  const [, type, sides] = /'descr': '<(\w+)'.*'shape': \((.*)\)/.exec(Buffer.from(bytes.subarray(10, end)).toString());
  const shape = sides.match(/\d+/g)?.map(Number) ?? [];
  const { buffer } = bytes.slice(end);
  if (TYPES[type]) return { shape, values: new TYPES[type](buffer) };
  const [codes, width] = [new Uint32Array(buffer), Number(type.slice(1))];
  const textAt = (_, index) => String.fromCodePoint(...codes.slice(index * width, (index + 1) * width).filter(Boolean));
  return { shape, values: Array.from({ length: codes.length / width }, textAt) };
}

export async function readNpz(bytes) {
  const reader = new ZipReader(new Uint8ArrayReader(new Uint8Array(bytes)), {
    checkSignature: true,
    useWebWorkers: false,
  });
  const arrays = {};
  for (const entry of await reader.getEntries())
    arrays[entry.filename.replace(/\.npy$/, '')] = readNpy(await entry.getData(new Uint8ArrayWriter()));
  return arrays;
}

/** The entries of one of a grid's layers that lie inside the region, keyed by "x,y". */
export function gridEntries(arrays, name, layer, axes = name) {
  const [x, y] = [arrays[`${axes}_x`].values, arrays[`${axes}_y`].values];
  const { values } = arrays[name];
  const isOutside = (value) => (values instanceof Int8Array ? value === -1 : Number.isNaN(value));
  const entries = Array.from(
    values.subarray(layer * x.length * y.length, (layer + 1) * x.length * y.length),
    (value, at) => [`${x[at % x.length]},${y[Math.floor(at / x.length)]}`, value],
  );
  return new Map(entries.filter(([, value]) => !isOutside(value)));
}

export const HAS_NUMPY = process.platform !== 'win32' && spawnSync('python3', ['-c', 'import numpy']).status === 0;
