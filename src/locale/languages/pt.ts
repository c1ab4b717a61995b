import type { Vocabulary } from '../vocabulary';

/** Portuguese, Brazilian and African usage. */
export const pt: Vocabulary = {
  spokenIn: ['PT', 'BR', 'AO', 'MZ', 'CV'],
  tesseract: 'por',
  decimalMark: ',',
  numberWords: 'no, n, número, núm, nr, nro, (no|n|número) (de|da|do)',
  titles: {
    invoice: `(fatura|factura) (|recibo|eletrónica|electrónica|comercial|de serviços|de adiantamento), nota de (débito|honorários), danfe, danfse, nf e, nfs e, nfcom,
      nota fiscal (|eletrônica|fatura|de serviço|de serviços|de serviço eletrônica|de serviços eletrônica|eletrônica de serviço|eletrônica de serviços|de energia elétrica),
      documento auxiliar da (nota fiscal|nota fiscal eletrônica|nfs e), conta de (luz|energia|energia elétrica|água|gás|telefone), ~boleto (|bancário),
      conta do hóspede`,
    'credit-note': 'nota de (crédito|devolução), nota fiscal de devolução, ~fatura retificativa, ~nota de correção',
    receipt: `(fatura|factura) simplificada, recibo (|verde|de pagamento), talão (|de venda), venda a dinheiro, cupom fiscal (|eletrônico), (|danfe) nfc e, cf e sat,
      (|documento auxiliar da) nota fiscal de consumidor (|eletrônica)`,
    quote: 'orçamento, cotação, proposta (comercial|de preço|de preços)',
    order:
      '(nota|confirmação) de encomenda, (pedido|ordem) de compra, pedido de venda, confirmação (de|do) pedido, guia de (remessa|transporte), romaneio',
    statement: '(extrato|extracto) (|de conta|de conta corrente|bancário), aviso de (lançamento|pagamento efetuado)',
    letter: '(lembrete|carta) de (pagamento|cobrança), aviso de (atraso|corte|dívida), carta de apresentação',
    'pro-forma': '(|fatura|factura) pró forma, (pedido|solicitação) de (pagamento|adiantamento), consulta de mesa',
    unknown: 'recibo de vencimento, holerite, contracheque, (tabela|lista) de preços',
  },
  pageMarks: {
    annex: `condições gerais (|de venda), termos e condições, anexo, (detalhe|detalhamento) (de|das|do|da) (chamadas|comunicações|consumo|ligações|fatura),
      ficha de compensação, recibo do (pagador|sacado), folha de horas`,
    greeting:
      '(prezado|prezada|prezados|caro|cara|estimado|estimada) (cliente|senhor|senhora|senhores), (prezado|prezada|prezados), olá',
    closing: 'atenciosamente, (|com os) (|nossos) melhores cumprimentos, cordialmente, cumprimentos',
  },
  captions: {
    invoiceNumber: `(no|n|número|nr) (|de|do) (documento|doc), (documento|doc|fat|nf|nota) (no|n|número|nr), (no|n|número) (|da) (nota|nf), (extrato|cupom) no, coo,
      ~número, ~no`,
    orderNumber: `(no|n|número|ref) (|de|da|do) (encomenda|pedido|requisição|ordem de compra|nota de encomenda), (encomenda|pedido|requisição) (no|n|número), (v|vossa|sua) (encomenda|requisição),
      seu pedido, (ordem|pedido) de compra, ~encomenda, ~pedido, ~requisição, ~(v|vossa|sua) (ref|referência)`,
    customerNumber:
      '(no|n|número|código|cód|id) (|de|do) (cliente|assinante), cliente (no|n|número), seu código, conta (contrato|cliente), ~unidade consumidora, ~(no|n|número) (|de|da) conta',
    uuid: 'chave de acesso',
    issueDate: `data (|de|da|do) (emissão|fatura|factura|documento|doc|faturação|faturamento), data (|e) hora (|de|da) emissão, dt emissão, (emitida|emitido) (em|a), emissão,
      ~data, ~data (|e) hora, ~data (|de|do) processamento`,
    dueDate: `(|data|data de|data do|dt) (vencimento|venc|vencto), (data limite|prazo limite|limite) (|de|para) pagamento, data limite, (vence|vencimento) (em|a),
      (pagar|pague|pagável|pagamento|a pagar) até (|o dia), débito a partir de`,
    deliveryDate:
      'data (|de|da|do) (entrega|saída|saída entrada|entrada saída|prestação|serviço|expedição|carga|prestação do serviço), entregue em',
    paymentDate: 'data (|de|do) pagamento, (pago|paga|liquidado) em',
    servicePeriod:
      'período (|de faturação|de facturação|de faturamento|faturado|de referência|de consumo), mês (|de) referência, competência, referente a',
    currency: 'moeda, divisa, valores (|expressos) em',
    subtotal: `(total|valor|montante|subtotal|valor total) (sem|s|antes de) (iva|impostos), subtotal, (base|valor) (tributável|de incidência), incidência, total (ilíquido|incidência),
      (|valor) total (dos|de) (produtos|serviços), valor (dos|do) (produtos|serviços|serviço), ~total líquido, ~valor líquido, ~mercadoria (|serviços), ~base (|de cálculo), ~líquido`,
    taxTotal: `(|total|valor|montante|total de|total do|valor do|valor de|montante de) (iva|imposto|impostos), (valor|total|valor total) (|do) (icms|iss|issqn|ipi), ~icms, ~iss, ~issqn, ~ipi`,
    total: `(total|valor|montante|valor total) (com|c) (iva|impostos), (|valor) total (da|do|desta) (fatura|factura|nota|nota fiscal|documento|nfs e|conta|nf), total (geral|documento|fatura|factura|iva incluído),
      (valor|montante) total, valor (da|do) (fatura|factura|nota|documento), total, ~valor, ~montante`,
    amountDue: `(|total|valor|montante|líquido|valor total|importância|saldo) a (pagar|liquidar), (valor|total|montante|saldo) em (dívida|aberto|falta), valor cobrado, saldo devedor,
      valor líquido da (nota|nfs e), quanto (tenho|tem) a pagar, ~saldo, valor restante`,
    amountPaid:
      '(valor|total|montante|já) (pago|liquidado|recebido), pago, adiantamento, adiantamentos, pagamentos (efetuados|recebidos), ~sinal',
    discount:
      '(|total|total de|valor do|valor) (desconto|descontos) (|comercial|comerciais|global|financeiro|incondicionado), abatimento',
    shipping: 'portes (|de envio), (|valor do) frete, (despesas|custos|taxa) de (envio|transporte|entrega)',
    rounding: 'arredondamento, arredondamentos, acerto, acertos',
    stampDuty: 'imposto (de|do) selo',
    withholding:
      '(|total|total de|valor da) (retenção|retenções) (|na fonte|irs|de irs|na fonte irs|federais), (iss|issqn|ir|inss|imposto) retido, irrf',
    previousBalance: '(saldo|débito|dívida) anterior, (valores|faturas|contas) (anteriores|em atraso), saldo em atraso',
    otherAmount: `troco, entregue, ~dinheiro, ~numerário, capital social, cap soc, juros (|de mora), multa, taxa (|de) iva, alíquota, (qtd|qtde|quantidade) total de itens, total (de|) (itens|artigos),
      (|total) (poupança|poupou), peso (bruto|líquido), (valor|val) (aproximado|aprox) (|dos) tributos, tributos (totais incidentes|aproximados), (valor|v) (|total) (|dos) tributos,
      base de (cálculo|cálc) (|do) icms (st|subst|substituição), valor do (seguro|pis|cofins), valor da cofins, outras despesas (|acessórias), gorjeta`,
    including: 'incluído, incluídos, incluso, inclusos, incl, (com|c) iva',
    excluding: '(sem|s) (iva|impostos), antes de (iva|impostos), acresce iva',
    carryForward: 'a transportar, (valor|total) transportado, transporte da página anterior',
    iban: 'iban',
    bic: '(|código) (bic|swift|bic swift|swift bic)',
    accountNumber: 'nib, conta (corrente|bancária), (no|n|número) (|de|da) conta, c c, ~conta',
    paymentReference:
      'referência (de|para|do) pagamento, (referência|ref) (multibanco|mb), nosso número, ~referência, ~linha digitável',
    paymentMethod: '(forma|meio|modo|método|formas|meios) (|de) (pagamento|pag|pgto), pago (com|por|via)',
    paymentTerms: '(condições|condição|cond|prazo|termos) (|de) (pagamento|pag|pgto)',
    seller:
      '(|dados do|identificação do) (emitente|fornecedor|prestador|emissor), prestador (de|do|dos) (serviços|serviço), transmitente (|de bens), ~vendedor, ~de',
    buyer: `(|dados do|identificação do) (cliente|adquirente|comprador|destinatário|tomador), destinatário remetente, tomador (de|do|dos) (serviços|serviço), pagador, sacado,
      (faturar|faturado|facturar) a, (morada|endereço|dados) de (faturação|facturação|faturamento|cobrança), (exmo|exmos|exma|exmo s) (sr|srs|sra|sr s|senhor|senhores), titular do contrato, ~consumidor, ~para`,
    delivery:
      '(morada|endereço|local) (de|da) (entrega|descarga|envio|consumo|fornecimento|instalação), (entregar|enviar) (a|em|para)',
    name: 'nome (|razão social|fantasia|empresarial), razão social, (denominação|designação) social, ~empresa',
    address:
      'morada, endereço, sede (|social), logradouro, ~bairro (|distrito), ~município, ~localidade, ~código postal, ~cep, ~uf',
    vatId:
      'nif (|nipc), nipc (|nif), (|no|n|número) (|de) contribuinte (|no|n), (no|n|número) (|de) identificação fiscal, cnpj (|cpf|mf), cpf (|cnpj), nuit, (no|n|número) (|de) iva',
    buyerVatId:
      '(v|vosso|seu) (|no|n) (contribuinte|nif), (nif|contribuinte|cnpj|cpf|cnpj cpf|cpf cnpj) (|do) (cliente|adquirente|consumidor|tomador|destinatário|pagador)',
    companyId:
      '(inscrição|inscr|insc) (estadual|est), ~ie, matrícula (no|n), nire, (|no|n|número) (|de) pessoa (coletiva|colectiva)',
    activityCode: 'cae, cnae',
    registry: '(|matriculada na) conservatória (|do registo comercial), registo comercial, c r c, junta comercial',
    contact: '(|pessoa de) (contacto|contato), (à|ao) (atenção|cuidado) de, a c, (apoio|atendimento) ao cliente',
    email: 'e mail, (correio|endereço) (eletrónico|eletrônico|electrónico)',
    phone: 'tel, telefone, telef, tlf, fone (|fax), telemóvel, tlm, celular',
    fax: 'fax',
    website: 'site, (sítio|página) (web|na internet)',
    accountHolder: 'titular (|da conta), beneficiário, cedente, favorecido, à ordem de',
    bank: 'banco, (dados|coordenadas) (bancários|bancárias), dados (de|para) pagamento, agência (|código do beneficiário|código cedente), entidade, chave pix, local de pagamento',
    directDebit: '(na|da|em) sua conta, conta a debitar, (autorização|no de autorização) de débito, (no|n) adc',
    carrier: 'transportador (|volumes transportados), transportadora',
    page: 'página, pág, folha, fl',
    other: `data (|de|da|do) (encomenda|pedido|leitura|impressão|recebimento|autorização|nascimento), (|data da) próxima leitura, leitura (anterior|atual),
      (no|n|número) (|de|do|da) (contrato|série|guia|orçamento|contador|medidor|instalação|rps|reserva|quarto|certificado), atcud, (|processado por) programa certificado (|no|n), cpe, cui,
      protocolo (|de autorização|de autorização de uso), natureza da operação, código de verificação, (inscrição|inscr|insc) municipal, série, hora (|da saída|de saída), observações, obs,
      informações complementares, dados adicionais, operador, caixa, mesa, assinatura, (válido|válida) até, local de carga, viatura, placa, chegada, partida, frete por conta`,
  },
  cues: {
    exchangeRate: 'taxa de (câmbio|conversão), câmbio, cotação (do dia|do dólar), ptax',
    converted:
      'contravalor (|em), equivalente (|em|a), moeda (local|nacional), para efeitos (fiscais|de iva), a título informativo',
    before: `antes da (correção|retificação|alteração), (valor|valores) (original|originais|inicial|iniciais), faturado (inicialmente|originalmente), onde se lê, ~antes, ~original,
      ~faturado`,
    after:
      '(após|depois da) (|a) (correção|retificação|alteração), (valor|valores) (corrigido|corrigidos|correto|corretos|retificado), (deve ler se|leia se), ~depois, ~corrigido',
    difference: 'diferença, valor da (correção|retificação|regularização), ~correção, ~regularização, ~acerto',
    cites: `(fatura|factura|nota fiscal|nf e|documento|doc) (original|de origem|origem|de referência|retificada|referenciada|associada),
      (referente|relativa|relativo|ref|referência) (|à) (|nossa|n) (fatura|factura|nota fiscal|nf), (anula|retifica|corrige|substitui) (|a) (fatura|factura), (anulação|devolução|retificação|estorno) da (fatura|factura|nf)`,
    replaces: '(anula|cancela) e substitui, substitui a (fatura|factura|nota) (original|anterior)',
    deducted: `(menos|a deduzir|dedução de|dedução do|regularização de|regularização do|total de) (adiantamento|adiantamentos|sinal),
      (adiantamentos|prestações|parcelas|mensalidades) (|já) (pagos|pagas|faturados|faturadas|recebidos), já (faturado|facturado), faturas anteriores,
      adiantamento da fatura`,
    credit:
      '(|saldo|valor|crédito) a seu favor, saldo credor, (valor|total) a (devolver|reembolsar|creditar|restituir)',
    instalment:
      '(nova|novas|próxima|próximas) (mensalidade|mensalidades|prestação|prestações|parcela|parcelas), plano de pagamentos, novo valor mensal',
    order: 'valor (|total|global) (do contrato|da empreitada|da adjudicação|do orçamento|da proposta)',
    selfBilled: 'auto (faturação|facturação|faturamento|fatura)',
    soldBy: 'vendido (|e entregue|e enviado) por, em nome (|e por conta) de, por conta e ordem de',
    factor:
      '(foi|foram|crédito|créditos) (cedido|cedida|cedidos), cessão de (crédito|créditos), factoring, (efeito|quitação|pagamento) (liberatório|liberatória), cessionário',
    debited:
      'débito (direto|directo|automático|em conta), (será|vai ser) (debitado|debitada), (na|da|em) sua conta, conta a debitar, autorização de débito',
    groupVat: 'grupo (de|do) iva, nif do grupo, número fiscal do grupo, grupo fiscal',
    cardSlip: `(cópia|via|talão) (|do) (cliente|comerciante|estabelecimento), terminal pagamento automático, ident tpa, (código de|cód) autorização, nsu, transação (aprovada|autorizada),
      contactless, aid, ~aut, ~terminal`,
    permit:
      'autorização, licença, alvará, certificado, garantia, oferta, tarifa, contrato, fidelização, (troca|trocas), (válido|válida) até, validade',
    fee: '(taxa|despesas|encargos|custo) de (serviço|gestão|processamento|administração|conveniência), comissão, suplemento, sobretaxa, gorjeta, couvert, tara, ecovalor',
  },
  columns: {
    position: 'no, pos, linha, item, seq',
    date: 'data, período, ncm (|sh), cfop, cst, o cst, csosn, lote, (bc|b cálc|base cálc|base de cálculo) (|do) icms',
    code: '(código|cód) (|do) (|artigo|produto|prod|serviço), ref, referência',
    gtin: 'ean, gtin, código de barras',
    description:
      '(descrição|designação|discriminação) (|do produto|do produto serviço|dos produtos|dos produtos serviços|dos serviços|do serviço|do artigo), artigo, produto, serviço, itens da fatura',
    quantity: 'quantidade, quant, qtd, qtde, qt, horas, consumo',
    unit: 'unidade, unid, un, und, uni',
    unitPrice:
      '(preço|valor|p|pr|v|vl|vlr) (unitário|unit|un|uni) (|s iva|c iva|sem iva), preço (|s iva|c iva|sem iva), pvp, tarifa',
    discount: '(|valor) desconto, desc, dto',
    taxRate: 'taxa (|iva|de iva), (alíquota|alíq) (|icms|ipi|iss), ~iva, ~imposto',
    taxAmount: '(valor|v|vl|vlr|montante|total) (|do) (iva|icms|ipi|iss)',
    netAmount: '(valor|total) (líquido|s iva|sem iva), incidência, líquido',
    amount:
      '(valor|total|montante) (|c iva|com iva), (valor|v|vl|vlr|preço) total, subtotal, importância, (vl|valor) item',
  },
  earlyPayment: {
    offer:
      'desconto (|de|por|para) (pronto pagamento|pagamento antecipado|antecipação|pontualidade), desconto financeiro, ~desconto',
    if: 'se (pago|paga|pagar|liquidado|liquidada), (para|em caso de|no) pagamento, pagando',
    days: 'dias',
    net: 'líquido, sem desconto',
    late: 'mora, juros, multa, atraso, após (|o) vencimento',
  },
  noTaxDocument:
    'não serve de (fatura|factura), não é (|um) documento fiscal, (sem|não tem|não possui) (valor|validade) fiscal, não é (|uma) (fatura|factura|nota fiscal)',
  continued: 'continua (|na página seguinte|na próxima página|no verso), ver página seguinte',
  months: [
    'janeiro',
    'fevereiro, fev',
    'março',
    'abril, abr',
    'maio, mai',
    'junho',
    'julho',
    'agosto, ago',
    'setembro, set',
    'outubro, out',
    'novembro',
    'dezembro, dez',
  ],
  specimens: `(fatura|factura|conta) (de exemplo|exemplo|modelo), exemplo de (fatura|factura|conta), (entenda|conheça|compreenda|como ler|perceba|compreender) (|a) sua (fatura|factura|conta),
    (dados|valores) fictícios, meramente (ilustrativo|ilustrativa|ilustrativos), ~exemplo, ~modelo, ~amostra`,
  dateLeads: 'de, em, aos',
  beforeMonth: 'de',
  beforeYear: 'de',
  until: 'até, até (o|ao) dia, até a, antes de',
  paying: 'pagar, pague, pagamento, pagável, liquidar, liquidada, transferir, vence',
  days: 'dias',
  units:
    'un, und, unid, uni, unidade, unidades, hora, horas, dia, dias, mês, meses, cx, caixa, pç, pct, emb, fd, noite, noites, diária, diárias',
  bankCodes: 'agência',
  paymentMethods: `transferência (|bancária), débito (direto|directo|automático), multibanco, mb way, cartão (|de crédito|de débito|bancário), numerário, dinheiro, pix, boleto (|bancário),
    pronto pagamento, à vista, contra reembolso`,
  currencies: {
    EUR: 'euro, euros',
    BRL: 'reais',
    AOA: 'kz, akz, kwanzas',
    MZN: 'meticais',
    CVE: 'escudos cabo verdianos',
  },
  legalForms:
    'lda, limitada, unipessoal (|lda), sociedade unipessoal (|lda), s a, ltda (|me|epp), eireli, epp, sgps, crl, sociedade anónima',
  trades:
    'comércio, indústria, serviços, sociedade, companhia, distribuidora, construções, padaria, pastelaria, farmácia, oficina, supermercado, supermercados, transportes, irmãos, filhos, associação',
  nameLinks: '~de',
  salutations: 'sr, sra, srs, exmo, exma, exmos, dra, senhor, senhora',
  streets: `rua, avenida, av, praça, praceta, largo, travessa, estrada, rodovia, alameda, calçada, beco, urbanização, zona industrial, parque industrial, edifício, lote, loja, andar, apartado,
    bairro, quadra, bloco, caixa postal, cep, r c`,
  countries: { US: 'eua' },
  prose:
    'os, do, da, dos, das, ao, aos, em, na, nos, não, com, para, pelo, pela, seu, sua, obrigado, obrigada, foram, são, uma, você, até, ou',
};
