export interface Attached {
  name?: string;
  type?: string;
  bytes: Uint8Array | string;
  /** It is shown in the text, under this id. */
  cid?: string;
}

let boundaries = 0;

function partOf({ name, type = 'application/octet-stream', bytes, cid }: Attached): string {
  const isMail = type === 'message/rfc822';
  const named = name ? `; filename*=utf-8''${encodeURIComponent(name)}` : '';
  return [
    `Content-Type: ${type}`,
    `Content-Disposition: ${cid ? 'inline' : 'attachment'}${named}`,
    ...(cid ? [`Content-ID: <${cid}>`] : []),
    `Content-Transfer-Encoding: ${isMail ? '8bit' : 'base64'}`,
    '',
    isMail ? Buffer.from(bytes).toString() : Buffer.from(bytes).toString('base64').replace(/.{76}/g, '$&\r\n'),
  ].join('\r\n');
}

/** A mail. Its text is HTML if it starts with a tag. */
export function eml(subject: string, text: string, ...attached: Attached[]): Buffer {
  const boundary = `part-${boundaries++}-end`;
  const body = `Content-Type: text/${text.startsWith('<') ? 'html' : 'plain'}; charset=utf-8\r\n\r\n${text}`;
  const headers = [
    'From: accounts@alder.example',
    `Subject: =?utf-8?b?${Buffer.from(subject).toString('base64')}?=`,
    `Content-Type: multipart/mixed; boundary="${boundary}"`,
  ];
  const parts = [body, ...attached.map(partOf)].map((part) => `--${boundary}\r\n${part}\r\n`);
  return Buffer.from(`${headers.join('\r\n')}\r\n\r\n${parts.join('')}--${boundary}--\r\n`);
}

export const mbox = (...mails: Buffer[]): Buffer =>
  Buffer.from(
    mails
      .map((mail) => `From alder Fri Mar 14 09:00:00 2025\n${mail.toString().replace(/^>*From /gm, '>$&')}\n`)
      .join(''),
  );
