import { ExportSettings } from '../export/ExportSettings';
import { WatchSettings } from '../intake/WatchSettings';
import { LanguageSettings } from '../languages/LanguageSettings';
import { LearningSettings } from '../learning/LearningSettings';
import { OfflineSettings } from '../offline/OfflineSettings';
import { BackupSettings } from '../storage/BackupSettings';
import { StorageSettings } from '../storage/StorageSettings';
import { SupplierSettings } from '../suppliers/SupplierSettings';
import { NotationSettings } from './NotationSettings';
import './settings.css';

/** Each part gives one or more `<section>` elements that start with an `<h2>`. */
export function SettingsScreen() {
  return (
    <main className="settings">
      <NotationSettings />
      <LanguageSettings />
      <SupplierSettings />
      <LearningSettings />
      <ExportSettings />
      <WatchSettings />
      <BackupSettings />
      <OfflineSettings />
      <StorageSettings />
    </main>
  );
}
