import { NO_KNOWLEDGE } from '../../model/knowledge';
import { defineSetting } from './settings';

export const knowledge = defineSetting('knowledge', NO_KNOWLEDGE);
