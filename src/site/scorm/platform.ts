// The learning platform round a SCORM 1.2 package.

interface Api {
  LMSInitialize(empty: ''): string;
  LMSFinish(empty: ''): string;
  LMSCommit(empty: ''): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
}

function apiAbove(start: Window | null): Api | undefined {
  for (let view = start; view; view = view.parent === view ? null : view.parent) {
    try {
      const api: Api | undefined = Reflect.get(view, 'API');
      if (api?.LMSInitialize) return api;
    } catch {
      // A frame of another origin may stand between the package and the platform.
    }
  }
  return undefined;
}

export class Platform {
  private readonly api: Api;

  private constructor(api: Api) {
    this.api = api;
  }

  static find(): Platform | undefined {
    const api = apiAbove(window) ?? apiAbove(window.opener) ?? apiAbove(window.top?.opener);
    if (!api) return undefined;
    const platform = new Platform(api);
    // After a reload the platform may still be open, and then refuses to start but does answer.
    return platform.call(() => api.LMSInitialize('')) || platform.get('core.student_id')
      ? platform
      : undefined;
  }

  private call(act: () => unknown): boolean {
    try {
      return String(act()) === 'true';
    } catch {
      return false;
    }
  }

  get(name: string): string {
    try {
      return String(this.api.LMSGetValue(`cmi.${name}`) ?? '');
    } catch {
      return '';
    }
  }

  /** Sets some values and commits them. False if any step was refused. */
  send(values: Record<string, string>): boolean {
    const set = Object.entries(values).map(([name, value]) =>
      this.call(() => this.api.LMSSetValue(`cmi.${name}`, value)),
    );
    return this.call(() => this.api.LMSCommit('')) && set.every(Boolean);
  }

  finish(): void {
    this.call(() => this.api.LMSFinish(''));
  }
}
