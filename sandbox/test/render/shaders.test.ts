import { useBrowser } from './stage.ts';
import './shaders/export.ts';
import './shaders/specialising.ts';

useBrowser();
