import { loadFigure } from '../../figures/_registry.ts';
import { defineFigureElement } from '../../kit/live/element.ts';
import { enableHighlights } from '../../kit/live/highlight.ts';
import { enableProseControls } from '../../kit/live/prose-controls.ts';
import { watchScrollBoxes } from '../../kit/live/scroll-boxes.ts';
import { enableDerivations } from './derivations.ts';
import { enablePreviews } from './previews.ts';
import { enableShell } from './shell.ts';

defineFigureElement(loadFigure);
enableHighlights();
enableProseControls();
watchScrollBoxes();
enableDerivations();
enablePreviews();
enableShell();
