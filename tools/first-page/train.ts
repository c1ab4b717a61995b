import { writeFileSync } from 'node:fs';
import { layOut } from '../../src/layout/lay-out';
import { factsOf } from '../../src/split/page-facts';
import { mix, supplierPapers } from './batches';
import { fit } from './fit';

const WEIGHTS = new URL('../../src/split/weights.json', import.meta.url);
const [SUPPLIERS, BATCHES] = [800, 4000];

const suppliers = Array.from({ length: SUPPLIERS }, (_, at) =>
  supplierPapers(`train ${at}`, 'train').map((paper) => paper.map((page) => factsOf(layOut(page)))),
);
writeFileSync(WEIGHTS, `${JSON.stringify(fit(mix(suppliers, BATCHES, 'train')), null, 2)}\n`);
console.log(`Trained on ${suppliers.flat().length} documents of ${suppliers.flat(2).length} pages.`);
