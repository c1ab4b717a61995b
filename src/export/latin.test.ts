import { expect, it } from 'vitest';
import { textCell } from './datev-format';
import { inLatin } from './latin';

it.each([
  ['ООО «Жёлтый Щит» № 4', 'OOO «Zhyoltiy Shchit» No 4'],
  ['ЩИТ България ЕООД', 'SHCHIT Balgariya EOOD'],
  ['Ђорђе Ћирић ПР', 'Djordje Ciric PR'],
  ['Παπαδόπουλος Χάλυβας Α.Ε.', 'Papadopoulos Chalyvas A.E.'],
  ['ΨΥΓΕΙΑ ΘΗΒΑΣ', 'PSYGEIA THIVAS'],
  ['Kőműves Șerban Ķēniņš Đurđa Łódź İğne', 'Komuves Serban Keninš Durda Lódz Igne'],
  ['Þórður Väinö Søren €', 'Þórður Väinö Søren €'],
  ['漢 ₴', '? ?'],
])('writes %s in Windows-1252 as %s', (text, cell) => expect(textCell(text)).toBe(`"${cell}"`));

it('spells a number in ASCII', () => expect(inLatin('Rč-ä/СЧ-41 ΤΔΑ7')).toBe('Rc-a/SCH-41 TDA7'));
