// When a VAR(1)'s window moves by one date, its slopes A change by U·V and its impact matrix by P·Q, each of rank two.
// The response at step h then changes by Aʰ·P·Q + Σₖ Aᵏ·U·(V·Rₕ₋₁₋ₖ), which takes (2h + 2)·n² products instead of n³.
// Every vector here is stored as a row, and two rows make a slot.
import { ADD, multiply, SET } from "../shared/multiply";
import { at, combine, dot, rowAt } from "../shared/vectors";

/** Of a series' impact. Within it, a variance share is good to about 1e-9 points. */
const TOLERANCE = 1e-11;

/** Splits a matrix of rank two into two columns and two rows, by elimination at its largest entries. Destroys it. */
function split(columns: usize, rows: usize, matrix: usize, width: usize, count: i32): void {
  for (let part = 0; part < 2; part++) {
    let largest: f64 = 0;
    let pivotRow = 0;
    let pivotColumn = 0;
    for (let row = 0; row < count; row++) {
      const line = rowAt(matrix, row, width);
      for (let column = 0; column < count; column++) {
        if (!(abs(load<f64>(at(line, column))) > largest)) continue;
        largest = abs(load<f64>(at(line, column)));
        pivotRow = row;
        pivotColumn = column;
      }
    }
    const pivotLine = rowAt(rows, part, width);
    memory.copy(pivotLine, rowAt(matrix, pivotRow, width), width);
    const inverse = largest > 0 ? 1 / load<f64>(at(pivotLine, pivotColumn)) : 0;
    for (let row = 0; row < count; row++) {
      const line = rowAt(matrix, row, width);
      const multiple = inverse * load<f64>(at(line, pivotColumn));
      store<f64>(at(rowAt(columns, part, width), row), multiple);
      if (part === 0) combine(line, line, -multiple, pivotLine, count);
    }
  }
}

function scaleColumns(matrix: usize, width: usize, count: i32, factors: usize): void {
  for (const end = rowAt(matrix, count, width); matrix < end; matrix += width) {
    for (let offset: usize = 0; offset < width; offset += 16) {
      v128.store(matrix + offset, f64x2.mul(v128.load(matrix + offset), v128.load(factors + offset)));
    }
  }
}

/** Holds the responses against a mix of shocks that is followed through the model itself. `rows` has room for four. */
// prettier-ignore
function areAccurate(responses: usize, width: usize, slopes: usize, stride: usize, count: i32, horizon: i32, rows: usize): bool {
  const mix = rows, bounds = rows + width, expected = rows + 2 * width, next = rows + 3 * width;
  for (let index = 0; index < count; index++) store<f64>(at(mix, index), (index & 1 ? -1 : 1) * (1 + f64(index) / count));
  for (let row = 0; row < count; row++) {
    const line = rowAt(responses, row, width);
    store<f64>(at(expected, row), dot(line, mix, count));
    store<f64>(at(bounds, row), TOLERANCE * sqrt(dot(line, line, count)));
  }
  for (let step = 1; step < horizon; step++) {
    multiply(next, 0, expected, 0, 8, slopes, stride, 1, count, count, SET);
    memory.copy(expected, next, width);
    for (let row = 0; row < count; row++) {
      const found = dot(rowAt(responses, step * count + row, width), mix, count);
      if (!(abs(found - load<f64>(at(expected, row))) <= load<f64>(at(bounds, row)))) return false;
    }
  }
  return true;
}

/**
 * Carries the last window's responses over to this one, whose impact matrix stands first in `room`. That has
 * 3·count + 4·horizon + 8 rows, and keeps the slopes between calls. Returns false if the responses must be computed anew,
 * as after any other change than one date's; either way they begin with the new impact matrix.
 */
// prettier-ignore
export function followResponses(responses: usize, width: usize, slopes: usize, stride: usize, count: i32, horizon: i32, isScaled: bool, room: usize): bool {
  const block = usize(count) * width, slot = 2 * width;
  const impact = room, lastSlopes = room + block, change = room + 2 * block;
  // `left` fills backwards with powers of A on U, each time headed by the next on P; `right` fills with Q and the V·R.
  const left = room + 3 * block, right = rowAt(left, horizon, slot);
  const v = rowAt(right, horizon, slot), factors = v + slot, spare = factors + slot;

  for (let row = 0; row < count; row++) {
    const last = rowAt(lastSlopes, row, width);
    combine(rowAt(change, row, width), rowAt(slopes, row, stride), -1, last, count);
    memory.copy(last, rowAt(slopes, row, stride), usize(count) << 3);
    // The generalized decomposition divides each column by its shock's deviation, which is on the diagonal.
    const ratio = load<f64>(at(rowAt(responses, row, width), row)) / load<f64>(at(rowAt(impact, row, width), row));
    store<f64>(at(factors, row), isScaled ? ratio : 1);
  }
  split(v, rowAt(left, horizon - 1, slot), change, width, count);

  for (let step = 0; step < horizon; step++) {
    const response = rowAt(responses, step, block);
    const head = rowAt(left, horizon - 1 - step, slot);
    if (isScaled) scaleColumns(response, width, count, factors);
    if (step + 1 < horizon) multiply(rowAt(right, step + 1, slot), width, v, width, 8, response, width, 2, count, count, SET);
    if (step === 0) {
      combine(change, impact, -1, response, i32(block >> 3));
      split(spare, right, change, width, count);
      memory.copy(response, impact, block);
      continue;
    }
    const rows = step === 1 ? 2 : 4;
    if (step > 1) memory.copy(spare, head + slot, 2 * slot);
    multiply(head, width, spare, width, 8, slopes, stride, rows, count, count, SET);
    multiply(response, width, head, 8, width, right, width, count, count, 2 * step + 2, ADD);
  }
  return areAccurate(responses, width, slopes, stride, count, horizon, spare);
}
