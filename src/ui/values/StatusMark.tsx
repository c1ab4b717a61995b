import {
  CircleCheck,
  CircleQuestionMark,
  CircleSmall,
  Pencil,
  TriangleAlert,
  UserCheck,
  type LucideIcon,
} from 'lucide-react';

import type { ShownStatus } from '../slots';
import { t } from '../words';

/** Each status has a shape of its own, so colour is never the only sign. */
const ICONS: Record<ShownStatus, LucideIcon> = {
  verified: CircleCheck,
  likely: CircleSmall,
  check: TriangleAlert,
  minor: CircleQuestionMark,
  confirmed: UserCheck,
  edited: Pencil,
};

export function StatusMark({ status, id }: { status: ShownStatus; id?: string }) {
  const Icon = ICONS[status];
  return (
    <span id={id} className={`status-mark ${status}`} title={t(`status.${status}`)}>
      <Icon />
      <span className="unseen">{t(`status.${status}`)}</span>
    </span>
  );
}

export function StatusName({ status }: { status: ShownStatus }) {
  const Icon = ICONS[status];
  return (
    <strong className={`status-name ${status}`}>
      <Icon />
      {t(`status.${status}`)}
    </strong>
  );
}
