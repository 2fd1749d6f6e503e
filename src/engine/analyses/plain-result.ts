import { isPackedMatrix, packedRows, type PackedMatrix } from "../numerics/packed-matrix";

/** A result as it is handed out: packed matrices and typed arrays are lists. */
export type Plain<Value> = Value extends PackedMatrix
  ? number[][]
  : Value extends ArrayBufferView
    ? number[]
    : Value extends object
      ? { [Key in keyof Value]: Plain<Value[Key]> }
      : Value;

function plain(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (isPackedMatrix(value)) return packedRows(value).map(plain);
  if (ArrayBuffer.isView(value)) return Array.from(value as Float64Array);
  if (Array.isArray(value)) return value.map(plain);
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, part]) => (part === undefined ? [] : [[key, plain(part)]])),
  );
}

export function plainResult<Result>(result: Result): Plain<Result> {
  return plain(result) as Plain<Result>;
}
