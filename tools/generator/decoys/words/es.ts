import type { Words } from './en';

export const es: Words = {
  rate: 'Tipo de cambio|Cambio aplicado|Tasa de cambio|Cambio',
  converted: 'Importes en {home}|Contravalor en {home}|A efectos del {tax}, en {home}|En moneda nacional ({home})',
  homeTax:
    'Cuota de {tax} en {home}: {amount} (tipo de cambio {rate})|El impuesto asciende a {amount}, convertido al cambio de {rate}.',
  homeTotal: 'Equivale a {amount} al cambio de {rate}.|Total de la factura en {home}: {amount}, tipo de cambio {rate}',
  homeSummary: 'Desglose del {tax} en {home}|Resumen de impuestos ({home})|Liquidación del {tax} expresada en {home}',
  correction: 'Factura rectificativa|Rectificación de factura|Factura rectificativa por diferencias',
  before: 'Antes de la rectificación|Facturado inicialmente|Importe original|Donde dice',
  after: 'Después de la rectificación|Rectificado|Importe correcto|Debe decir',
  difference: 'Diferencia|Rectificación|Ajuste|Variación',
  cited: 'Factura rectificada|Factura original|Abono a la factura n.º|Factura de referencia|N.º de factura',
  citedDate: 'Fecha de la factura original|Fecha factura rectificada|Fecha de factura',
  cites:
    'Abono correspondiente a la factura {number} de fecha {date}.|Asunto: nuestra factura n.º {number} del {date}|Este documento rectifica la factura {number}, emitida el {date}.',
  final: 'Factura final|Factura de liquidación|Factura',
  deposit: 'Factura de anticipo|Factura a cuenta|Factura parcial',
  depositRow: 'Anticipo del {rate} sobre su pedido|Primer pago, {rate} del contrato',
  orderValue: 'Valor total del pedido|Importe del contrato|Total presupuestado',
  deducted:
    'Menos anticipo, factura {number} del {date}|Entregado a cuenta, factura {number} ({date})|A deducir factura de anticipo {number}',
  deposits: 'Ya facturado y cobrado|Anticipos recibidos|Entregas a cuenta',
  remainder: 'Resto a pagar|Saldo pendiente|Queda por pagar',
  yearly: 'Factura anual|Factura de regularización|Liquidación anual',
  energy: 'Energía consumida|Término fijo|Alquiler del contador',
  instalments: 'Cuotas ya pagadas|Sus pagos mensuales|Pagos a cuenta del año',
  credit: 'Saldo a su favor|A devolver|Pagado de más|Importe a su favor',
  nextInstalment: 'Nueva cuota mensual|Su cuota para el próximo año|Próxima mensualidad',
  instalmentNote:
    'A partir del {date} su cuota mensual será de {amount}.|La próxima cuota de {amount} vence el {date}.',
  folio: 'Factura de estancia|Factura|Factura de hotel',
  stay: 'Alojamiento|Desayuno|Garaje|Minibar|Cena en restaurante',
  stayInfo: 'Llegada|Salida|Habitación',
  charges: 'Cargos|Debe',
  payments: 'Abonos|Haber|Pagos',
  balance: 'Saldo|Saldo pendiente|Pendiente',
  soldBy: 'Vendido por|Vendedor|Vendido y enviado por|Tienda vendedora',
  platform: '{name} expide esta factura en nombre del vendedor.|{name} gestiona la plataforma y no es el vendedor.',
  selfBilled: 'Autofactura|Facturación por el destinatario|Factura (autofacturación)',
  selfBilling:
    'Facturación por el destinatario: como cliente, facturamos las entregas que usted nos hizo.|Expedida por el comprador en nombre y por cuenta del proveedor.',
  supplier: 'Proveedor|Vendedor',
  recipient: 'Cliente|Comprador',
  payout: 'Transferiremos el importe a su cuenta {account}.|El pago se abonará en su cuenta {account}.',
  assigned:
    'Este crédito ha sido cedido a {name}, a quien debe pagarse: {account}.|Solo tendrá efecto liberatorio el pago a {name}, {account}.|Factura cedida en factoring. Pague a {name} en {account}.',
  debited:
    'El importe se cargará el {date} en su cuenta {account}.|No tiene que pagar: giraremos un recibo a {account} el {date}.',
  debitAccount: 'Cuenta de cargo|Su cuenta|Domiciliado en',
  debit: 'Domiciliación bancaria|Adeudo directo SEPA|Recibo domiciliado',
  mandate: 'Referencia del mandato|Mandato',
  groupId: 'NIF del grupo de {tax}|N.º de {tax} del grupo|NIF-{tax} del grupo de entidades',
  group: 'Formamos parte de un grupo de {tax}, cuyo número {id} se aplica a esta operación.',
  guide: 'Entienda su factura|Su factura, paso a paso|Guía de la factura',
  example: 'El siguiente ejemplo es meramente ilustrativo.|Esta es una factura de muestra con datos ficticios.',
  continued: 'Continúa en la página siguiente|Sigue al dorso|Continúa',
  proForma: 'Factura proforma|Proforma|Factura pro forma|Solicitud de pago|Solicitud de anticipo',
  noBill:
    'Este documento no tiene validez fiscal.|La factura se emitirá al recibir el pago.|No da derecho a deducir el {tax}.',
  net: '{days} días',
  early:
    'Descuento por pronto pago del {rate} ({amount}) si paga hasta el {date}.|Pagando antes del {date}, con un {rate} de descuento, abonará {rest}.|{rate} de descuento por pago en {days} días.|Hasta el {date} puede descontar {amount} y pagar {rest}.',
  earlyDiscount: 'Descuento por pronto pago|Dto. pronto pago|Bonificación por pago anticipado',
  until: 'Si paga hasta el|Pagar antes del',
  atRate: 'Artículos al {rate}|Operaciones gravadas al {rate}|Tipo de {tax} {rate}',
  fee: 'Cargo por servicio|Gastos de gestión|Comisión de reserva|Recargo por tarjeta|Tarifa de la plataforma',
  slip: 'Copia para el cliente|Pago con tarjeta|Comprobante de venta',
  slipNumber: 'N.º operación|Recibo n.º|N.º transacción|Ticket n.º',
  slipLines: 'Terminal|Cód. autorización|Operación aceptada',
  cashBack: 'Retirada de efectivo',
  longName:
    '{brand} Compañía General de {trade} y {trade} de {city}|Hijos y Sucesores de {surname} y {surname} {trade} del Norte',
  expiry: 'Licencia válida hasta|Vencimiento de la autorización|Fecha de vto. del CAI|Vigencia del timbrado',
  permit:
    'Autorización de impresión n.º {number}, fecha de vencimiento {date}|El permiso {number} caduca el {date}.|Se admiten devoluciones hasta el {date}.',
};
