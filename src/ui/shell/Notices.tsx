import { TriangleAlert } from 'lucide-react';
import { useEffect } from 'react';
import { setState, useStore, type Notice } from '../state/store';
import { say } from '../words';

/** How long a notice stays, in milliseconds. */
const STAY: Record<Notice['tone'], number> = { plain: 4000, spoken: 4000, problem: 9000 };

export function Notices() {
  const notice = useStore((state) => state.notice);
  useEffect(() => {
    if (!notice) return;
    const timer = setTimeout(() => setState({ notice: undefined }), STAY[notice.tone]);
    return () => clearTimeout(timer);
  }, [notice]);

  return (
    <div role="status">
      {notice && (
        <p className={notice.tone === 'spoken' ? 'unseen' : 'notice'} data-tone={notice.tone}>
          {notice.tone === 'problem' && <TriangleAlert />}
          {say(notice.told)}
        </p>
      )}
    </div>
  );
}
