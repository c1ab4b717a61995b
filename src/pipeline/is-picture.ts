export { isPicture } from '../intake/join/marks';
