import { Camera, FileText, FileUp, ListChecks, Lock, Sheet } from 'lucide-react';
import { message } from '../../messages/message';
import { assetUrl } from '../../model/assets';
import { OtherWays } from '../intake/OtherWays';
import { LanguageProposal } from '../languages/LanguageProposal';
import { addFiles } from '../state/queue';
import { notify } from '../state/store';
import { t } from '../words';
import { InLibrary } from './InLibrary';
import { PickFiles } from './PickFiles';
import { Unexported } from './Unexported';
import './welcome.css';

const SAMPLES = [
  { name: 'invoice.pdf', label: 'welcome.samplePdf', Icon: FileText },
  { name: 'photo.jpg', label: 'welcome.samplePhoto', Icon: Camera },
] as const;

const PROMISES = [
  {
    Icon: Lock,
    title: 'welcome.local',
    text: 'welcome.localText',
  },
  {
    Icon: ListChecks,
    title: 'welcome.proven',
    text: 'welcome.provenText',
  },
  {
    Icon: Sheet,
    title: 'welcome.books',
    text: 'welcome.booksText',
  },
] as const;

async function addSample(name: string): Promise<void> {
  const response = await fetch(assetUrl(`samples/${name}`)).catch(() => undefined);
  if (response?.ok) addFiles([new File([await response.blob()], `sample-${name}`)]);
  else notify(message('welcome.noSample'), 'problem');
}

export function Welcome() {
  return (
    <main className="welcome">
      <h2>{t('welcome.title')}</h2>
      <p className="lead">{t('welcome.lead')}</p>
      <InLibrary />
      <Unexported />
      <div className="drop-zone">
        <FileUp />
        <p>
          <strong>{t('welcome.drop')}</strong>
          {t('welcome.formats')}
        </p>
        <PickFiles className="button primary large">{t('welcome.choose')}</PickFiles>
        <div className="other-ways">
          <OtherWays className="button quiet" />
        </div>
      </div>
      <p className="samples">
        {t('welcome.samples')}
        {SAMPLES.map(({ name, label, Icon }) => (
          <button key={name} className="button" onClick={() => void addSample(name)}>
            <Icon /> {t(label)}
          </button>
        ))}
      </p>
      <ul className="promises">
        {PROMISES.map(({ Icon, title, text }) => (
          <li key={title}>
            <h3>
              <Icon /> {t(title)}
            </h3>
            {t(text)}
          </li>
        ))}
      </ul>
      <LanguageProposal />
    </main>
  );
}
