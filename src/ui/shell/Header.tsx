import { Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { assetUrl } from '../../model/assets';

export function Header({ children }: { children?: ReactNode }) {
  return (
    <header className="header">
      <h1>
        <img src={assetUrl('icon.svg')} alt="" width={22} height={22} />
        Tallyproof
      </h1>
      <p className="privacy">
        <Lock /> Stays on this computer
      </p>
      <div className="header-actions">{children}</div>
    </header>
  );
}
