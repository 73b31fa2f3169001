import drills from 'virtual:splinebook/drills';
import figures from 'virtual:splinebook/figures';
import goals from 'virtual:splinebook/goals';
import tasks from 'virtual:splinebook/tasks';
import type { CourseCode } from '../../src/practice/kind.ts';

export const courseCode: CourseCode = { figures, goals, drills, tasks };
