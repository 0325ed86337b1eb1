import { useBrowser } from './stage.ts';
import './renderer/devices.ts';
import './renderer/fileShading.ts';
import './renderer/frames.ts';
import './renderer/gameMaps.ts';
import './renderer/posing.ts';
import './renderer/views.ts';

useBrowser();
