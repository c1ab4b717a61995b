import { CircleX } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { t } from '../words';

/** Keeps a failure in one part of the screen from blanking the rest, and the corrections with it. */
export class Guard extends Component<{ advice: string; children: ReactNode }, { failed: boolean }> {
  state = { failed: false };

  static getDerivedStateFromError = () => ({ failed: true });

  render() {
    if (!this.state.failed) return this.props.children;
    return (
      <div className="message" role="alert">
        <CircleX className="problem" />
        <h2>{t('shell.notShown')}</h2>
        <p>{this.props.advice}</p>
      </div>
    );
  }
}
