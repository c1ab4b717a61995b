import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import { fitting, prepareOut, writeOut } from './out-folder';

function folder(): string {
  const path = mkdtempSync(join(tmpdir(), 'out-folder-'));
  onTestFinished(() => rmSync(path, { recursive: true }));
  return path;
}

it('fits every name into 255 bytes, keeps its ending, and keeps names apart', () => {
  const property = fc.property(fc.string({ unit: 'binary', minLength: 50, maxLength: 250 }), (stem) => {
    const [first, second] = [fitting(`${stem}1.pdf.explain.html`), fitting(`${stem}2.pdf.explain.html`)];
    expect(Buffer.byteLength(first)).toBeLessThanOrEqual(255);
    expect([first.isWellFormed(), first.endsWith('.pdf.explain.html'), first === second]).toEqual([true, true, false]);
  });
  fc.assert(property, { seed: 1 });
});

it('tells of a name that it shortens, and of a result that it cannot write', () => {
  const [out, told] = [folder(), vi.spyOn(console, 'error').mockImplementation(() => undefined)];
  onTestFinished(() => told.mockRestore());
  mkdirSync(join(out, 'b.json'));
  expect([writeOut(out, `${'a'.repeat(250)}.pdf.json`, ''), writeOut(out, 'b.json', '')]).toEqual([true, false]);
  expect(readdirSync(out).sort()).toEqual([expect.stringMatching(/^a{200}~\w{8}\.pdf\.json$/), 'b.json']);
  expect(told.mock.calls.join('\n')).toMatch(/too long a name.*\n.*b\.json could not be written: [a-z ]+\.$/);
});

it('says in words why a folder cannot take the results', () => {
  const file = join(folder(), 'file');
  writeFileSync(file, '');
  expect(() => prepareOut(file)).toThrow(`The results cannot be written to ${file}: it is a file.`);
  expect(() => prepareOut(join(file, 'out'))).toThrow('out: not a directory. Give another folder with --out.');
});
