import type { Kind } from './kinds.ts';

export interface Setting<Value> extends Kind<Value> {
  readonly description: string;
  readonly defaultValue: Value;
}

export type SettingTable = Readonly<Record<string, Setting<unknown>>>;

export type ValuesOf<Table> = {
  readonly [Name in keyof Table]: Table[Name] extends Setting<infer Value> ? Value : never;
};

export function setting<Value>(kind: Kind<Value>, defaultValue: NoInfer<Value>, description: string): Setting<Value> {
  return { ...kind, defaultValue, description };
}

/** From A | B to A & B. */
type UnionToIntersection<Union> = (Union extends unknown ? (part: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

export const mergedSettings = <Table>(tables: readonly Table[]): UnionToIntersection<Table> =>
  Object.assign({}, ...tables);
