import { compare, subtract } from '../../model/money';
import { joined } from '../stated';
import { inRole, totalOf, unlessZero, type Party, type Syntax } from './syntax';
import type { Node } from './xml';

const CREDIT_NOTES = ['TD04', 'TD08'];
const PAYMENT_METHODS: Record<string, string> = {
  MP01: 'Cash',
  MP02: 'Cheque',
  MP05: 'Bank transfer',
  MP08: 'Card',
  MP12: 'Ri.Ba.',
  MP19: 'SEPA direct debit',
};

function party(node?: Node): Party {
  const data = (path: string): string | undefined => node?.text(`DatiAnagrafici/${path}`);
  const seat = (name: string): string | undefined => node?.text(`Sede/${name}`);
  return {
    name: data('Anagrafica/Denominazione') ?? joined(' ', data('Anagrafica/Nome'), data('Anagrafica/Cognome')),
    address: joined(
      ', ',
      joined(' ', seat('Indirizzo'), seat('NumeroCivico')),
      joined(' ', seat('CAP'), seat('Comune')),
    ),
    vatId: joined('', data('IdFiscaleIVA/IdPaese'), data('IdFiscaleIVA/IdCodice')),
    companyId: data('CodiceFiscale'),
    registry: joined(' ', node?.text('IscrizioneREA/Ufficio'), node?.text('IscrizioneREA/NumeroREA')),
    email: node?.text('Contatti/Email'),
    phone: node?.text('Contatti/Telefono'),
    fax: node?.text('Contatti/Fax'),
  };
}

/** The discounts on the whole document, less its surcharges, where any is left. */
function discountOf(general?: Node): string | undefined {
  const [discounts = '0', surcharges = '0'] = ['SC', 'MG'].map((type) =>
    totalOf(
      (general?.all('ScontoMaggiorazione') ?? []).map((entry) =>
        entry.text('Tipo') === type ? entry.one('Importo') : undefined,
      ),
    ),
  );
  return compare(discounts, surcharges) > 0 ? subtract(discounts, surcharges) : undefined;
}

/** The Italian FatturaPA. One file may hold a lot of several invoices between the same parties. */
export const fatturaPa: Syntax = (root) => {
  const header = root.name === 'FatturaElettronica' ? root.one('FatturaElettronicaHeader') : undefined;
  if (!header) return [];
  return root.all('FatturaElettronicaBody').map((body) => {
    const general = body.one('DatiGenerali/DatiGeneraliDocumento');
    const payments = body.all('DatiPagamento/DettaglioPagamento');
    const payment = (name: string): string | undefined => body.text(`DatiPagamento/DettaglioPagamento/${name}`);
    const cited = body.one('DatiGenerali/DatiFattureCollegate');
    const summary = body.all('DatiBeniServizi/DatiRiepilogo');
    return {
      format: 'fattura-pa',
      country: 'IT',
      fields: {
        documentType: CREDIT_NOTES.includes(general?.text('TipoDocumento') ?? '') ? 'credit-note' : 'invoice',
        invoiceNumber: general?.text('Numero'),
        orderNumber: body.text('DatiGenerali/DatiOrdineAcquisto/IdDocumento'),
        citedInvoiceNumber: cited?.text('IdDocumento'),
        citedInvoiceDate: cited?.text('Data'),
        issueDate: general?.text('Data'),
        dueDate: payment('DataScadenzaPagamento'),
        currency: general?.text('Divisa'),
        subtotal: totalOf(summary.map((row) => row.one('ImponibileImporto'))),
        taxTotal: totalOf(summary.map((row) => row.one('Imposta'))),
        total: general?.text('ImportoTotaleDocumento'),
        discount: discountOf(general),
        rounding: unlessZero(general?.text('Arrotondamento')),
        stampDuty: general?.text('DatiBollo/ImportoBollo'),
        withholding: totalOf(general?.all('DatiRitenuta/ImportoRitenuta') ?? []),
        amountDue: totalOf(payments.map((entry) => entry.one('ImportoPagamento'))),
        iban: payment('IBAN'),
        bic: payment('BIC'),
        paymentReference: payment('CodicePagamento'),
        paymentMethod: PAYMENT_METHODS[payment('ModalitaPagamento') ?? ''],
        earlyDiscount: unlessZero(payment('ScontoPagamentoAnticipato')),
        earlyDiscountDate: payment('DataLimitePagamentoAnticipato'),
        ...inRole('seller', party(header.one('CedentePrestatore'))),
        ...inRole('buyer', party(header.one('CessionarioCommittente'))),
      },
      lines: body.all('DatiBeniServizi/DettaglioLinee').map((item) => ({
        code: item.text('CodiceArticolo/CodiceValore'),
        description: item.text('Descrizione'),
        quantity: item.text('Quantita'),
        unit: item.text('UnitaMisura'),
        unitPrice: item.text('PrezzoUnitario'),
        discount: item
          .all('ScontoMaggiorazione')
          .find((entry) => entry.text('Tipo') === 'SC')
          ?.text('Percentuale', 'Importo'),
        taxRate: item.text('AliquotaIVA'),
        amount: item.text('PrezzoTotale'),
      })),
      taxes: summary.map((row) => ({
        rate: row.text('AliquotaIVA'),
        base: row.text('ImponibileImporto'),
        amount: row.text('Imposta'),
      })),
    };
  });
};
