import { expect, it } from 'vitest';
import { decoderFor } from './zip-names';

it.each([
  ['Счёт за март.pdf', 866, '91e7f1e220a7a020aca0e0e22e706466'],
  ['ФАКТУРА 41.pdf', 866, '94808a929390802034312e706466'],
  ['Рахунок квітень.pdf', 1251, 'd0e0f5f3edeeea20eae2b3f2e5edfc2e706466'],
  ['Рачун за струју.pdf', 855, 'e2a0fbe7d420f3a020e3e5e1e78ee72e706466'],
  ['Τιμολόγιο Μαρτίου.pdf', 737, '92a0a3a6a2e69aa0a6208b98a8abe5a6ac2e706466'],
  ['Απόδειξη αγοράς.pdf', 1253, 'c1f0fce4e5e9eee720e1e3eff1dcf22e706466'],
  ['Sąskaita už šildymą.pdf', 775, '53d0736b616974612075d820d5696c64796dd02e706466'],
  ['Rēķins jūnijā.pdf', 775, '5289e9696e73206ad76e696a832e706466'],
  ['Fűtés számla előleg.pdf', 852, '46fb74827320737aa06d6c6120656c8b6c65672e706466'],
  ['Fatura São João março.pdf', 850, '4661747572612053c66f204a6fc66f206d6172876f2e706466'],
  ['Kvittering på købmand.pdf', 850, '4b766974746572696e67207086206b9b626d616e642e706466'],
  ['Müller.pdf', 850, '4d816c6c65722e706466'],
  ['Facture à payer.pdf', 850, '4661637475726520852070617965722e706466'],
  ['Reçu été.pdf', 1252, '5265e77520e974e92e706466'],
  ['Účtenka březen.pdf', 852, 'e99f74656e6b612062fd657a656e2e706466'],
])('reads %s from code page %i', (name, _, hex) => {
  const bytes = Buffer.from(hex, 'hex');
  expect(decoderFor([bytes])(bytes)).toBe(name);
});
