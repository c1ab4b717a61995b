import { LockKeyhole } from 'lucide-react';
import { useId, useState } from 'react';
import { readAgain } from '../state/queue';
import { t } from '../words';
import './password.css';

/** The form is gone while its file is read. After a wrong password it takes the keyboard back, but never unasked. */
let lastTried: string | undefined;

function unlock(id: string, password: string): void {
  lastTried = id;
  void readAgain(id, password);
}

/** Asks for a locked file's password where its review would be. `message` says whether one was tried. */
export function PasswordForm({ id, message }: { id: string; message: string }) {
  const [password, setPassword] = useState('');
  const [isShown, setShown] = useState(false);
  const heading = useId();
  return (
    <form
      className="message"
      aria-labelledby={heading}
      onSubmit={(event) => {
        event.preventDefault();
        unlock(id, password);
      }}
    >
      <LockKeyhole />
      <h2 id={heading}>{message}</h2>
      <div className="password">
        <label>
          {t('password.label')}
          <input
            type={isShown ? 'text' : 'password'}
            value={password}
            onChange={(event) => setPassword(event.target.value)}
            aria-describedby={heading}
            autoComplete="off"
            autoCapitalize="off"
            spellCheck={false}
            autoFocus={lastTried === id && document.activeElement === document.body}
            required
          />
        </label>
        <button className="button primary">{t('password.unlock')}</button>
      </div>
      <label className="password-shown">
        <input type="checkbox" checked={isShown} onChange={(event) => setShown(event.target.checked)} />
        {t('password.show')}
      </label>
      <p>{t('password.kept')}</p>
    </form>
  );
}
