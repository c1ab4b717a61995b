import { WorkingFiles } from '../../library/working-files';
import { message } from '../../messages/message';
import { client } from './client';
import { library } from './library';
import { forgetSteps, getState, notify, setState } from './store';
import { reportTrouble } from './trouble';

export const { fileOf } = client;

export const workingFiles = new WorkingFiles(library, {
  opened: () => getState().opened,
  setOpened: (opened) => setState({ opened }),
  fileOf,
  pageForms: () => import('../../layout/stored-pages'),
  onSaving: (isSaving) => setState({ isSaving }),
  onTrouble: reportTrouble,
  onConflict: (name) => notify(message('storing.conflict', { name }), 'problem'),
  onChangedElsewhere: (id) => forgetSteps([id]),
});

export const { loadFile, loadContents, setReading, changeInvoices, saveFiles, hasUnsavedFiles, refreshOpened } =
  workingFiles;
