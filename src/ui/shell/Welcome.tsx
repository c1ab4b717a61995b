import { Camera, FileText, FileUp, ListChecks, Lock, Sheet } from 'lucide-react';
import { assetUrl } from '../../model/assets';
import { OtherWays } from '../intake/OtherWays';
import { addFiles } from '../state/queue';
import { notify } from '../state/store';
import { InLibrary } from './InLibrary';
import { PickFiles } from './PickFiles';
import { Unexported } from './Unexported';
import './welcome.css';

const SAMPLES = [
  { name: 'invoice.pdf', label: 'Sample PDF', Icon: FileText },
  { name: 'photo.jpg', label: 'Sample photo', Icon: Camera },
];

const PROMISES = [
  {
    Icon: Lock,
    title: 'Nothing leaves this computer',
    text: 'Your files are read here, in the browser. There is no upload and no account.',
  },
  {
    Icon: ListChecks,
    title: 'Check only what is in doubt',
    text: 'Sums and check digits prove what they can. Each value says why it can be trusted, or why not. Your corrections are remembered for each supplier.',
  },
  {
    Icon: Sheet,
    title: 'Ready for the books',
    text: 'Export to Excel, CSV, Xero, QuickBooks, DATEV or UBL, and find any invoice again in the library.',
  },
];

async function addSample(name: string): Promise<void> {
  const response = await fetch(assetUrl(`samples/${name}`)).catch(() => undefined);
  if (response?.ok) addFiles([new File([await response.blob()], `sample-${name}`)]);
  else notify("The sample could not be loaded. Check that the app's server still runs.", 'problem');
}

export function Welcome() {
  return (
    <main className="welcome">
      <h2>Invoices in, proven figures out</h2>
      <p className="lead">
        Tallyproof reads the number, dates, amounts, parties and line items from PDFs, scans, photos and mail.
      </p>
      <InLibrary />
      <Unexported />
      <div className="drop-zone">
        <FileUp />
        <p>
          <strong>Drop or paste invoices here</strong>
          PDF, pictures (PNG, JPEG, WebP, TIFF, HEIC), HTML, e-invoice XML, mail (eml, msg, mbox), ZIP or whole folders
        </p>
        <PickFiles className="button primary large">Choose files</PickFiles>
        <div className="other-ways">
          <OtherWays className="button quiet" />
        </div>
      </div>
      <p className="samples">
        Or try a made-up invoice:
        {SAMPLES.map(({ name, label, Icon }) => (
          <button key={name} className="button" onClick={() => void addSample(name)}>
            <Icon /> {label}
          </button>
        ))}
      </p>
      <ul className="promises">
        {PROMISES.map(({ Icon, title, text }) => (
          <li key={title}>
            <h3>
              <Icon /> {title}
            </h3>
            {text}
          </li>
        ))}
      </ul>
    </main>
  );
}
