import { renderToStaticMarkup } from 'react-dom/server';
import type { Explained, Extracted } from '../../src/automation';
import { say, t } from '../cli/words';
import { DocumentReport } from './DocumentReport';
import STYLE from './explain.css?raw';
import { Sheet } from './Sheet';

const LAYERS = ['picture', 'words', 'blocks', 'tables'] as const;
/** The page holds text from a document, so it runs nothing and fetches nothing. */
const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

function FileReport({ file: { path, error, others = [], invoices, explained }, id }: { file: Extracted; id: string }) {
  const { pages = [], pictures = [], explanations = [] } = JSON.parse(explained ?? '{}') as Partial<Explained>;
  const candidates = explanations.flatMap(({ fields }) =>
    fields.flatMap(({ ranked, further, ruledOut }) => [...ranked, ...further, ...ruledOut]),
  );
  return (
    <section>
      {path && <h2>{path}</h2>}
      {error && <p className="check">{say(error.message)}</p>}
      <div className="beside">
        <div className="sheets">
          {pages.map((page, at) => (
            <Sheet key={page.number} id={id} page={page} picture={pictures[at]} candidates={candidates} />
          ))}
        </div>
        <div>
          {explanations.map((explanation, at) => {
            const holds = (document: { pages: number[] }): boolean =>
              document.pages.includes(explanation.invoice.pages[0] ?? 1);
            const warnings = invoices.find(holds)?.warnings ?? explanation.invoice.warnings;
            return (
              <DocumentReport
                key={at}
                id={id}
                explanation={explanation}
                warnings={warnings}
                aside={others.find(holds)}
              />
            );
          })}
        </div>
      </div>
    </section>
  );
}

/** One page that needs no other file, on how a file was read: or each file in a mail or an archive. */
export function explanationPage(name: string, files: Extracted[]): string {
  const title = t('explain.title', { name });
  const page = (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta httpEquiv="Content-Security-Policy" content={POLICY} />
        <title>{title}</title>
        <style>{STYLE}</style>
      </head>
      <body>
        <header>
          <h1>{title}</h1>
          {t('explain.show')}
          {LAYERS.map((layer) => (
            <label key={layer}>
              <input type="checkbox" id={layer} defaultChecked /> {t(`explain.layer.${layer}`)}
            </label>
          ))}
        </header>
        {files.map((file, at) => (
          <FileReport key={at} file={file} id={`f${at}`} />
        ))}
      </body>
    </html>
  );
  return `<!doctype html>\n${renderToStaticMarkup(page)}\n`;
}
