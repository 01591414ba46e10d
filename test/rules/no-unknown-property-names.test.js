import { testRule } from '../support/rule-tester.js';

testRule('no-unknown-property-names', [
  {
    name: 'a method that announces no member is reported',
    code: `
      export class Inbox {
        unread = 0;
        notifyPropertyChanged(name: string) {}
        clear() {
          this.notifyPropertyChanged('unread');
          this.notifyPropertyChanged({|notification:'badge'|});
        }
      }`,
    reports: [{ quotes: ['badge'] }],
  },
  {
    name: 'a near miss is suggested and never fixed',
    filename: 'case.js',
    code: `
      import { Model } from 'view-models';
      export class Inbox extends Model {
        get unread() { return 0; }
        clear() { this.raisePropertyChanged({|notification:'unraed'|}); }
      }`,
    reports: [{ useName: ['unraed', 'unread'] }],
  },
  {
    name: 'every kind of member is known',
    code: `
      class Model { get busy() { return false; } notifyPropertyChanged(name: string) {} }
      export abstract class Inbox extends Model {
        accessor filter = ''; abstract folder: string; 'sort-order' = 1;
        constructor(readonly owner: string) { super(); }
        reset() { this.notifyPropertyChanged('busy'); this.notifyPropertyChanged('filter'); this.notifyPropertyChanged('folder'); }
        move() { this.notifyPropertyChanged('owner'); this.notifyPropertyChanged('sort-order'); }
      }`,
  },
  {
    name: 'properties that JavaScript only assigns are members',
    filename: 'case.js',
    code: `
      export class Inbox {
        constructor() { this.unread = 0; }
        notifyPropertyChanged(name) {}
        load() { this.loaded = true; this.notifyPropertyChanged('loaded'); this.notifyPropertyChanged('unread'); }
      }`,
  },
  {
    name: 'members of a merged interface are known',
    code: `
      export interface Inbox { unread: number }
      export class Inbox {
        notifyPropertyChanged(name: string) {}
        clear() { this.notifyPropertyChanged('unread'); }
      }`,
  },
  {
    name: 'a static member is no member of the instance',
    code: `
      export class Inbox {
        static capacity = 100;
        notifyPropertyChanged(name: string) {}
        grow() { this.notifyPropertyChanged({|notification:'capacity'|}); }
      }`,
  },
  {
    name: 'empty, absent and dynamic names are not judged',
    code: `
      export class Inbox {
        notifyPropertyChanged(name?: string) {}
        reset() { this.notifyPropertyChanged(''); this.notifyPropertyChanged(); }
        touch(key: string) { this.notifyPropertyChanged(key); this.notifyPropertyChanged(\`\${key}Count\`); }
      }`,
  },
  {
    name: 'setters are left to notify-name-matches-setter',
    code: `
      export class Inbox {
        #unread = 0;
        notifyPropertyChanged(name: string) {}
        set unread(v: number) { this.#unread = v; this.notifyPropertyChanged('unraed'); }
      }`,
  },
  {
    name: 'constants, wrappers and callbacks are judged',
    code: `
      const STATUS = 'status';
      export class Inbox {
        notifyPropertyChanged(name: string) {}
        #changed(name: string) { this.notifyPropertyChanged(name); }
        sync() { this.notifyPropertyChanged({|notification:STATUS|}); }
        archive() { this.#changed({|notification:'archived'|}); }
        poll() { setTimeout(() => this.notifyPropertyChanged({|notification:'lastSeen'|}), 100); }
      }`,
  },
  {
    name: 'an unknown base class or a mixin may declare the name',
    filename: 'case.js',
    code: `
      import { Model, Selectable } from 'view-models';
      class Page extends Model {}
      export class Inbox extends Page { open() { this.notifyPropertyChanged('isActive'); } }
      export class Row extends Selectable(Object) { pick() { this.notifyPropertyChanged('selected'); } }`,
  },
  {
    name: 'types resolve an imported chain of base classes',
    typed: true,
    code: `
      import { Page } from './page';
      export class Inbox extends Page {
        open() { this.notifyPropertyChanged('isActive'); this.notifyPropertyChanged('heading'); }
        close() { this.notifyPropertyChanged({|notification:'dismissed'|}); }
      }`,
    files: {
      'page.ts': `
        class Model { isActive = false; notifyPropertyChanged(name: string) {} }
        export class Page extends Model { heading = ''; }`,
    },
  },
  {
    name: 'a name is not judged against the class that notifies another object',
    code: `
      class Folder { total = 0; notifyPropertyChanged(name: string) {} }
      export class Message {
        totals = 0;
        constructor(private readonly folder: Folder) {}
        remove() { this.folder.notifyPropertyChanged('total'); }
      }`,
  },
  {
    name: 'event-style notifications are not judged',
    code: `
      export class Inbox {
        notify(message: string) {}
        emit(event: string) {}
        send() { this.notify('sent'); this.emit('change:outbox'); }
      }`,
  },
  {
    name: 'a Polymer path is judged by its first segment',
    filename: 'case.js',
    code: `
      import { PolymerElement } from '@polymer/polymer';
      export class Card extends PolymerElement {
        account = { name: '' };
        rename() { this.notifyPath('account.name'); }
        reload() { this.notifyPath({|notification:'acount.name'|}); }
      }`,
    reports: [{ useName: ['acount', 'account'] }],
  },
  {
    name: "the cases of a listener's switch are judged",
    code: `
      class Player { volume = 0; muted = false; on(event: string, listener: (e: { propertyName: string }) => void) {} }
      const player = new Player();
      player.on('propertyChange', (e) => {
        switch (e.propertyName) {
          case 'volume': break;
          case {|listener:'mutted'|}: break;
          case {|listener:'balance'|}: break;
        }
      });`,
    reports: [{ quotes: ['mutted', 'muted'], useName: ['mutted', 'muted'] }],
  },
  {
    name: 'a listener is judged against the class that it listens to',
    code: `
      class Player { volume = 0; on(event: string, listener: (e: { propertyName: string }) => void) {} }
      export class View {
        caption = '';
        constructor(player: Player) {
          player.on('propertyChange', (e) => { if (e.propertyName === 'volume') this.caption = 'Volume'; });
          player.on('propertyChange', (e) => { if (e.propertyName === {|listener:'caption'|}) this.caption = ''; });
        }
      }`,
  },
  {
    name: 'a listener on this is judged, whichever way it compares',
    code: `
      export class Player {
        volume = 0;
        on(event: string, listener: (e: { propertyName: string }) => void) {}
        watch() {
          this.on('propertyChange', (e) => { if ({|listener:'volmue'|} === e.propertyName) this.volume = 0; });
          this.on('propertyChange', (e) => { if (e.propertyName !== {|listener:'loudness'|}) return; this.volume = 1; });
        }
      }`,
    reports: [{ useName: ['volmue', 'volume'] }],
  },
  {
    name: 'a listener on an unknown object is not judged',
    filename: 'case.js',
    code: `
      import { session } from './session.js';
      export class View {
        constructor() { session.on('propertyChange', (e) => { if (e.propertyName === 'user') this.render(); }); }
        render() {}
      }`,
  },
  {
    name: "a transition's propertyName is a CSS name",
    compilerOptions: { lib: ['es2023', 'dom'] },
    code: `
      export class Fader extends HTMLElement {
        colour = ''; maxHeight = 0;
        connectedCallback() { this.addEventListener('transitionend', (e) => { if (e.propertyName === 'color') this.remove(); }); }
        settle(e: TransitionEvent) { if (e.propertyName === 'max-height') this.remove(); }
      }`,
  },
  {
    name: 'a configured notifier is judged',
    filename: 'case.js',
    settings: { notifiers: [{ name: 'record', nameIndex: 1 }] },
    code: `
      export class Ledger {
        balance = 0;
        record(reason, name) {}
        deposit() { this.record('deposit', 'balance'); }
        close() { this.record('close', {|notification:'interest'|}); }
      }`,
  },
  {
    name: 'an object literal that lacks its notifier gets more members from elsewhere',
    filename: 'case.js',
    code: `
      import { Model, Listed } from 'view-models';
      const parts = {
        get size() { return this._size; },
        touch() { this.notifyPropertyChange('head'); },
      };
      export const Queue = Model.extend(Listed, parts);`,
  },
]);
