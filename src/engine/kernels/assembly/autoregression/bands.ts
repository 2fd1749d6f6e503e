import { multiply, SET } from "../shared/multiply";
import { addProducts, at, combine, rowAt, scale } from "../shared/vectors";

/**
 * After `decompose`, splits its table by frequency. `waves` is horizon × `waveCount`: the weighted cosines and sines
 * of every band but the shortest. That one, which has most of the terms, is what the others leave (Parseval).
 */
// prettier-ignore
export function splitBands(
  tables: usize, table: usize, responses: usize, spectrum: usize, waves: usize, bandOfWave: usize,
  waveCount: i32, bandCount: i32, width: usize, count: i32, horizon: i32,
): void {
  const block = usize(count) * width;
  const cells = i32(block >> 3);
  memory.fill(tables, 0, usize(bandCount) * block);
  for (let first = 0; first < waveCount; first += 4) {
    const height = min(4, waveCount - first);
    multiply(spectrum, block, at(waves, first), 8, usize(waveCount) << 3, responses, block, height, cells, horizon, SET);
    for (let wave = 0; wave < height; wave++) {
      const amplitude = rowAt(spectrum, wave, block);
      addProducts(rowAt(tables, i32(load<f64>(at(bandOfWave, first + wave))), block), amplitude, amplitude, cells);
    }
  }
  memory.copy(tables, table, block);
  for (let band = 1; band < bandCount; band++) {
    const part = rowAt(tables, band, block);
    for (let row = 0; row < count; row++) scale(rowAt(part, row, width), load<f64>(at(table + block + width, row)), count);
    combine(tables, tables, -1, part, cells);
  }
  for (let cell = 0; cell < cells; cell++) store<f64>(at(tables, cell), max(0, load<f64>(at(tables, cell))));
}
