import figures from 'virtual:splinebook/figures';
import { defineFigureElement } from '../../kit/live/element.ts';
import { enableHighlights } from '../../kit/live/highlight.ts';
import { enableProseControls } from '../../kit/live/prose-controls.ts';
import { watchScrollBoxes } from '../../kit/live/scroll-boxes.ts';
import { startExercises } from '../../practice/live/exercise.ts';
import { enableProgress } from '../../practice/progress/display.ts';
import { progress } from '../../practice/progress/store.ts';
import { enableOffline } from '../offline/client.ts';
import { enableDerivations } from './derivations.ts';
import { enablePreviews } from './previews.ts';
import { enableShell } from './shell.ts';
import { enableTeaching } from './teaching.ts';

defineFigureElement(figures.load);
enableHighlights();
enableProseControls();
watchScrollBoxes();
enableDerivations();
enablePreviews();
enableShell();
// Homework and SCORM pages keep each student's work apart, and start their exercises themselves.
if (!document.querySelector('[data-student-page]')) startExercises(progress);
enableProgress();
enableTeaching();
enableOffline();
