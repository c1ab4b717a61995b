import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fold, pairs } from '../locale/text';
import { inTheirScripts } from './scripts';

const TWINS = {
  ...pairs('АВЕКМНОРСТХІЈаеорсухіј', 'ABEKMHOPCTXIJaeopcyxij'),
  ...pairs('ΑΒΕΖΗΙΚΜΝΟΡΤΥΧΓΠΦοόκμșÐ', 'ABEZHIKMNOPTYXГПФoóкµşĐ'),
};
const word = (text, latin?) => ({ text, latin, left: 0, right: 1, confidence: 1 });
const asRead = (line) => line.split(' ').map((text) => word(text.replace(/./gu, (letter) => TWINS[letter] ?? letter)));
const spelt = (lines) => inTheirScripts(lines).map((line) => line.map(({ text }) => text).join(' '));

const RUSSIAN = ['Счёт на оплату № 15', 'Поставщик: ООО «Берёза»', 'Итого без налога'];
const GREEK = ['ΤΙΜΟΛΟΓΙΟ ΠΩΛΗΣΗΣ', 'Στοιχεία πελάτη', 'Καθαρή αξία'];

it.each([
  [[...RUSSIAN, 'ТОВАР', 'Монитор Dell с подставкой', 'IP-камера', 'почта: pepe@cex.ru', 'BIC RZBMRUMM']],
  [[...RUSSIAN, 'Сметка BG80 BNBG 9661 1020 3456 78', 'Жиро MK07 2501 2000 0058 984']],
  [[...GREEK, 'ΦΠΑ 24%', 'ΚΑΡΤΑ', 'ΑΦΜ EL094259216', 'Ποσό σε EUR', 'Οθόνη Dell XE']],
  [['Factură fiscală', 'București, șoseaua nouă']],
  [['Þjónusta', 'GREIÐSLA']],
  [['Şirket müşteri', 'Račun ĐAKOVO', 'Total OOO']],
])('gives each word of %j its own letters', (page) => {
  expect(spelt(page.map(asRead))).toEqual(page);
});

it('takes a misread letter for the one of its word’s script', () => {
  const page = [...RUSSIAN.map(asRead), [word('3aкaзчик'), word('дocmaвки'), word('3шт'), word('000'), word('«Дyб»')]];
  expect(spelt(page).at(-1)).toBe('Заказчик доставки 3шт ООО «Дуб»');
});

it('keeps stray letters off a Latin page, but not a whole word of another script', () => {
  const page = [asRead('Invoice for translating the book'), [word('12З.50', '123.50'), word('Пoлитикa', 'Nonutuka')]];
  page.push(asRead('Payment within thirty days from today, with thanks'));
  expect(spelt(page)[1]).toBe('123.50 Политика');
});

it('never changes what a word folds to, where no letter was misread', () => {
  const words = fc.array(fc.stringMatching(/^[а-яА-Я]{1,8}$/), { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(words, (line) => {
      expect(
        spelt([...RUSSIAN, line.join(' ')].map(asRead))
          .map(fold)
          .at(-1),
      ).toBe(fold(line.join('')));
    }),
    { seed: 17 },
  );
});
