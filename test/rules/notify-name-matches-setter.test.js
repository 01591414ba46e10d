import { testRule } from '../support/rule-tester.js';

testRule('notify-name-matches-setter', [
  {
    name: 'swapped, dropped, doubled and wrong letters are fixed',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Parcel extends Model {
        #weight = 0; #address = ''; #carrier = ''; #priority = 0;
        set weight(v: number) { this.#weight = v; this.notifyPropertyChanged({|misspelt:'wieght'|}); }
        set address(v: string) { this.#address = v; this.notifyPropertyChanged({|misspelt:'adress'|}); }
        set carrier(v: string) { this.#carrier = v; this.notifyPropertyChanged({|misspelt:'carrrier'|}); }
        set priority(v: number) { this.#priority = v; this.notifyPropertyChanged({|misspelt:'prioraty'|}); }
      }`,
    reports: [
      { quotes: ['weight', 'wieght'], fix: ['wieght', 'weight'] },
      { fix: ['adress', 'address'] },
      { fix: ['carrrier', 'carrier'] },
      { fix: ['prioraty', 'priority'] },
    ],
  },
  {
    name: 'a slip of two letters is a near miss',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Hotel extends Model {
        #accommodation = '';
        set accommodation(v: string) { this.#accommodation = v; this.notifyPropertyChanged({|misspelt:'acomodation'|}); }
      }`,
    reports: [{ fix: ['acomodation', 'accommodation'] }],
  },
  {
    name: 'a name cut short is fixed although the right name contains it',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Panel extends Model {
        #height = 0;
        set height(v: number) { this.#height = v; this.notifyPropertyChanged({|misspelt:'heigh'|}); }
      }`,
    reports: [{ fix: ['heigh', 'height'] }],
  },
  {
    name: 'the fix keeps the kind of quotes and the comments',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Track extends Model {
        #artist = ''; #duration = 0;
        set artist(v: string) { this.#artist = v; this.notifyPropertyChanged(/* name */ {|misspelt:"artsit"|} /* end */); }
        set duration(v: number) { this.#duration = v; this.notifyPropertyChanged({|misspelt:\`duraton\`|}); }
      }`,
    reports: [{ fix: ['artsit', 'artist'] }, { fix: ['duraton', 'duration'] }],
  },
  {
    name: 'a slip of case alone is only suggested',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Account extends Model {
        #userId = 0;
        set userId(v: number) { this.#userId = v; this.notifyPropertyChanged({|misspelt:'userID'|}); }
      }`,
    reports: [{ useName: ['userID', 'userId'] }],
  },
  {
    name: 'a misspelling that a listener also uses is not fixed automatically',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Order extends Model {
        #quantity = 0;
        set quantity(v: number) { this.#quantity = v; this.notifyPropertyChanged({|misspelt:'quantiy'|}); }
      }
      export const affectsTotal = (e: { propertyName: string }) => e.propertyName === "quantiy";`,
    reports: [{ useName: ['quantiy', 'quantity'] }],
  },
  {
    name: 'the name of the backing field is reported',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Player extends Model {
        private _score = 0; #level = 1;
        set score(v: number) { this._score = v; this.notifyPropertyChanged({|backingField:'_score'|}); }
        set level(v: number) { this.#level = v; this.notifyPropertyChanged({|backingField:'#level'|}); }
      }`,
    reports: [{ quotes: ['score', '_score'], useName: ['_score', 'score'] }, { useName: ['#level', 'level'] }],
  },
  {
    name: 'a backing field that Lit declares reactive may be named',
    filename: 'case.js',
    code: `
      import { LitElement } from 'lit';
      export class Drawer extends LitElement {
        static properties = { _open: { state: true } };
        get open() { return this._open; }
        set open(v) { const old = this._open; this._open = v; this.requestUpdate('_open', old); }
      }`,
  },
  {
    name: 'a backing field that a decorator makes reactive may be named',
    code: `
      declare class LitElement { requestUpdate(name?: string, old?: unknown): void }
      declare function state(): (...args: any[]) => any;
      export class Drawer extends LitElement {
        @state() private _expanded = false;
        get expanded() { return this._expanded; }
        set expanded(v) { const old = this._expanded; this._expanded = v; this.requestUpdate('_expanded', old); }
      }`,
  },
  {
    name: 'a similar name that is a real dependent property is no near miss',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Picker extends Model {
        #item = '';
        get items() { return [this.#item]; }
        get item() { return this.#item; }
        set item(v) { this.#item = v; this.notifyPropertyChanged('item'); this.notifyPropertyChanged('items'); }
      }`,
  },
  {
    name: 'the name of a sibling one letter away is suggested and never fixed',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Point extends Model {
        #offsetX = 0; #offsetY = 0;
        get offsetX() { return this.#offsetX; }
        get offsetY() { return this.#offsetY; }
        set offsetY(v) { this.#offsetY = v; this.notifyPropertyChanged({|otherProperty:'offsetX'|}); }
      }`,
    reports: [{ quotes: ['offsetY', 'offsetX'], useName: ['offsetX', 'offsetY'] }],
  },
  {
    name: 'a name copied from the previous setter is reported',
    filename: 'case.js',
    code: `
      import { Model } from 'view-models';
      export class Contact extends Model {
        get email() { return this._email; }
        set email(v) { this._email = v; this.raisePropertyChanged('email'); }
        get phone() { return this._phone; }
        set phone(v) {
          if (v === this._phone) return;
          this._phone = v;
          this.raisePropertyChanged({|otherProperty:'email'|});
        }
      }`,
    reports: [{ useName: ['email', 'phone'] }],
  },
  {
    name: "dependent properties may be named before or after the setter's own",
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Line extends Model {
        #price = 0;
        get tax() { return this.#price * 0.2; }
        get total() { return this.#price + this.tax; }
        set price(v: number) { this.#price = v; this.notifyPropertyChanged('tax'); this.notifyPropertyChanged('price'); this.notifyPropertyChanged('total'); }
      }`,
  },
  {
    name: "the setter's own name counts when a helper announces it",
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Line extends Model {
        #price = 0;
        get total() { return this.#price * 1.2; }
        set price(v: number) { this.#store(v); this.notifyPropertyChanged('total'); }
        #store(v: number) { this.#price = v; this.notifyPropertyChanged('price'); }
      }`,
  },
  {
    name: "an unknown name in place of the setter's own is reported even under an unknown base class",
    filename: 'case.js',
    code: `
      import { Model } from 'view-models';
      export class Customer extends Model {
        get surname() { return this._surname; }
        set surname(v) { this._surname = v; this.notifyPropertyChanged({|unknownName:'lastName'|}); }
      }`,
    reports: [{ quotes: ['surname', 'lastName'], useName: ['lastName', 'surname'] }],
  },
  {
    name: 'an unknown extra name is reported when the whole class chain is known',
    code: `
      class Model { notifyPropertyChanged(name: string) {} }
      export class Cart extends Model {
        #count = 0;
        set count(v: number) {
          this.#count = v;
          this.notifyPropertyChanged('count');
          this.notifyPropertyChanged({|unknownExtra:'summary'|});
        }
      }`,
    reports: [{ quotes: ['count', 'summary'] }],
  },
  {
    name: 'an unknown extra name may belong to an unknown base class',
    filename: 'case.js',
    code: `
      import { Model } from 'view-models';
      export class Cart extends Model {
        set count(v) { this._count = v; this.notifyPropertyChanged('count'); this.notifyPropertyChanged('summary'); }
      }`,
  },
  {
    name: 'an extra name that nearly matches a member is reported under an unknown base class',
    filename: 'case.js',
    code: `
      import { Model } from 'view-models';
      export class Cart extends Model {
        get subtotal() { return this._count * 5; }
        set count(v) {
          this._count = v;
          this.notifyPropertyChanged('count');
          this.notifyPropertyChanged({|misspeltExtra:'subtotl'|});
        }
      }`,
    reports: [{ quotes: ['count', 'subtotl', 'subtotal'], useName: ['subtotl', 'subtotal'] }],
  },
  {
    name: 'inherited members and parameter properties are valid extra names',
    code: `
      class Model { get isValid() { return true; } notifyPropertyChanged(name: string) {} }
      class Form extends Model { constructor(public status: string) { super(); } }
      export class Login extends Form {
        #user = '';
        set user(v: string) { this.#user = v; this.notifyPropertyChanged('user'); this.notifyPropertyChanged('isValid'); this.notifyPropertyChanged('status'); }
      }`,
  },
  {
    name: 'types reveal the members of an imported base class',
    typed: true,
    code: `
      import { Model } from './model';
      export class Login extends Model {
        #user = '';
        set user(v: string) {
          this.#user = v;
          this.notifyPropertyChanged('user');
          this.notifyPropertyChanged('isValid');
          this.notifyPropertyChanged({|unknownExtra:'canSubmit'|});
        }
      }`,
    files: {
      'model.ts': 'export class Model { get isValid() { return true; } notifyPropertyChanged(name: string) {} }',
    },
  },
  {
    name: 'an empty or absent name means everything',
    filename: 'case.js',
    code: `
      import { Model } from 'view-models';
      export class Theme extends Model {
        set palette(v) { this._palette = v; this.notifyPropertyChanged(''); }
        set font(v) { this._font = v; this.notifyPropertyChanged(); }
        set scale(v) { this._scale = v; this.notifyPropertyChanged(null); }
        set density(v) { this._density = v; this.notifyPropertyChanged(undefined); }
      }`,
  },
  {
    name: 'dynamic names are not judged',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      let channel = 'unset';
      export function useChannel(name: string) { channel = name; }
      export class Cell extends Model {
        #text = ''; #note = ''; #format = ''; key = 'initial';
        set text(v: string) { this.#text = v; this.notifyPropertyChanged(\`cell\${this.key}\`); }
        set note(v: string) { this.#note = v; this.notifyPropertyChanged(channel); }
        set format(v: string) { this.#format = v; this.notifyPropertyChanged(this.key); }
      }`,
  },
  {
    name: 'a local constant shadows a module constant',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export const NAME = 'width';
      export class Frame extends Model {
        #height = 0;
        set height(v: number) { const NAME = 'height'; this.#height = v; this.notifyPropertyChanged(NAME); }
      }`,
  },
  {
    name: 'notifications raised on another object are not judged',
    filename: 'case.js',
    code: `
      import { Observable } from '@microsoft/fast-element';
      export class Row {
        set selected(v) { this._selected = v; this.table.notifyPropertyChanged('selection'); }
        set height(v) { this._height = v; Observable.notify(this.table, 'heights'); }
        set label(v) { this._label = v; const host = this.host; host?.requestUpdate('labels'); }
      }`,
  },
  {
    name: 'a notification through an alias of this is judged',
    filename: 'case.js',
    code: `
      import { Model } from 'view-models';
      export class Timer extends Model {
        set interval(v) { const self = this; self._interval = v; self.notifyPropertyChanged({|misspelt:'intervl'|}); }
      }`,
    reports: [{ fix: ['intervl', 'interval'] }],
  },
  {
    name: 'optional calls, super calls and type assertions do not hide a name',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Editor extends Model {
        #language = ''; #content = ''; #margin = 0; onPropertyChanged?: (name: string) => void;
        set language(v: string) { this.#language = v; this.onPropertyChanged?.({|misspelt:'langauge'|}); }
        set content(v: string) { this.#content = v; super.notifyPropertyChanged({|misspelt:'contnet'|}); }
        set margin(v: number) { this.#margin = v; this.notifyPropertyChanged({|misspelt:'margni'|} as const); }
      }`,
    reports: [{ fix: ['langauge', 'language'] }, { fix: ['contnet', 'content'] }, { fix: ['margni', 'margin'] }],
  },
  {
    name: 'names in constants and constant objects are judged',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      const TITLE = 'title';
      const Names = { author: 'author', genre: 'genre' } as const;
      export class Book extends Model {
        #title = ''; #author = ''; #genre = ''; #publisher = '';
        set title(v: string) { this.#title = v; this.notifyPropertyChanged(TITLE); }
        set author(v: string) { this.#author = v; this.notifyPropertyChanged(Names.author); }
        set genre(v: string) { this.#genre = v; this.notifyPropertyChanged({|otherProperty:Names.author|}); }
        set publisher(v: string) { this.#publisher = v; this.notifyPropertyChanged({|otherProperty:TITLE|}); }
      }`,
  },
  {
    name: 'names in static readonly fields are judged',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Lamp extends Model {
        static readonly colourProperty = 'colour';
        #colour = ''; #brightness = 0;
        set colour(v: string) { this.#colour = v; this.notifyPropertyChanged(Lamp.colourProperty); }
        set brightness(v: number) { this.#brightness = v; this.notifyPropertyChanged({|otherProperty:Lamp.colourProperty|}); }
      }`,
  },
  {
    name: 'an enum member is judged by its value',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      const enum Prop { Pace = 'speed', Heading = 'haeding' }
      export class Boat extends Model {
        #speed = 0; #heading = 0;
        set speed(v: number) { this.#speed = v; this.notifyPropertyChanged(Prop.Pace); }
        set heading(v: number) { this.#heading = v; this.notifyPropertyChanged({|misspelt:Prop.Heading|}); }
      }`,
    reports: [{ useName: ['haeding', 'heading'] }],
  },
  {
    name: 'selectors are judged',
    code: `
      declare class Model { raisePropertyChanged(select: (self: this) => unknown): void }
      export class Trip extends Model {
        #origin = ''; #destination = ''; #stopover = '';
        get origin() { return this.#origin; }
        set origin(v: string) { this.#origin = v; this.raisePropertyChanged(() => this.origin); }
        set destination(v: string) { this.#destination = v; this.raisePropertyChanged(() => this.{|otherProperty:origin|}); }
        set stopover(v: string) { this.#stopover = v; this.raisePropertyChanged((trip) => trip.{|otherProperty:origin|}); }
      }`,
    reports: [{ useName: ['origin', 'destination'] }, { useName: ['origin', 'stopover'] }],
  },
  {
    name: 'every verb and ending of the classic notifier is known',
    filename: 'case.js',
    code: `
      import { Model } from 'view-models';
      export class Route extends Model {
        set distance(v) { this._distance = v; this.OnPropertyChanged({|misspelt:'distnace'|}); }
        set duration(v) { this._duration = v; this.firePropertyChange({|misspelt:'duartion'|}); }
        set vehicle(v) { this.RaisePropertyChanging({|misspelt:'vehcile'|}); this._vehicle = v; }
        set driver(v) { this._driver = v; this.notifyPropertyChange({|misspelt:'drvier'|}); }
      }`,
    reports: [
      { fix: ['distnace', 'distance'] },
      { fix: ['duartion', 'duration'] },
      { fix: ['vehcile', 'vehicle'] },
      { fix: ['drvier', 'driver'] },
    ],
  },
  {
    name: 'a name inside event arguments is judged',
    filename: 'case.js',
    code: `
      import { Model, PropertyChangedEventArgs } from 'view-models';
      export class Route extends Model {
        set origin(v) { this._origin = v; this.onPropertyChanged(new PropertyChangedEventArgs('origin')); }
        set distance(v) { this._distance = v; this.onPropertyChanged(new PropertyChangedEventArgs({|misspelt:'distnce'|})); }
      }`,
    reports: [{ fix: ['distnce', 'distance'] }],
  },
  {
    name: 'each half of a changing and changed pair is judged',
    code: `
      declare class Model { notifyPropertyChanging(name: string): void; notifyPropertyChanged(name: string): void }
      export class Tank extends Model {
        #pressure = 0;
        set pressure(v: number) {
          this.notifyPropertyChanging({|misspelt:'presure'|});
          this.#pressure = v;
          this.notifyPropertyChanged('pressure');
        }
      }`,
    reports: [{ fix: ['presure', 'pressure'] }],
  },
  {
    name: 'every name of a using scope is judged',
    code: `
      declare class Model { notifyChange(...names: string[]): Disposable }
      export class Circle extends Model {
        #radius = 0; #border = 0;
        get diameter() { return 2 * (this.#radius + this.#border); }
        set radius(v: number) { using scope = this.notifyChange('diameter', 'radius'); this.#radius = v; }
        set border(v: number) { using scope = this.notifyChange('diameter', {|misspelt:'bordr'|}); this.#border = v; }
      }`,
    reports: [{ fix: ['bordr', 'border'] }],
  },
  {
    name: "Lit's requestUpdate is judged",
    code: `
      declare class LitElement { requestUpdate(name?: string, old?: unknown): void }
      export class Rating extends LitElement {
        #stars = 0; #precision = 1; #icon = '';
        set stars(v: number) { const old = this.#stars; this.#stars = v; this.requestUpdate('stars', old); }
        set precision(v: number) { const old = this.#precision; this.#precision = v; this.requestUpdate({|otherProperty:'stars'|}, old); }
        set icon(v: string) { this.#icon = v; this.requestUpdate(); }
      }`,
    reports: [{ useName: ['stars', 'precision'] }],
  },
  {
    name: "FAST's Observable.notify is judged",
    code: `
      declare const Observable: { track(source: object, name: string): void; notify(source: object, name: string): void };
      export class Tabs {
        #activeId = '';
        get activeId() { Observable.track(this, 'activeId'); return this.#activeId; }
        set activeId(v) { this.#activeId = v; Observable.notify(this, {|misspelt:'actveId'|}); }
      }`,
    reports: [{ fix: ['actveId', 'activeId'] }],
  },
  {
    name: "Ember's notifyPropertyChange function is judged",
    filename: 'case.js',
    code: `
      import { notifyPropertyChange } from '@ember/object';
      export class Session {
        set token(v) { this._token = v; notifyPropertyChange(this, 'token'); }
        set expires(v) { this._expires = v; notifyPropertyChange(this, {|misspelt:'expries'|}); }
        set user(v) { this._user = v; notifyPropertyChange(v, 'session'); }
      }`,
    reports: [{ fix: ['expries', 'expires'] }],
  },
  {
    name: "Cesium's raiseEvent is judged in property descriptors",
    filename: 'case.js',
    code: `
      export function Marker() {}
      Object.defineProperties(Marker.prototype, {
        show: { set: function (v) { this._show = v; this._definitionChanged.raiseEvent(this, 'show', v); } },
        position: { set: function (v) { this._position = v; this._definitionChanged.raiseEvent(this, {|misspelt:'postion'|}, v); } },
        scale: { set: function (v) { this._scale = v; this._definitionChanged.raiseEvent(this); } },
      });`,
    reports: [{ fix: ['postion', 'position'] }],
  },
  {
    name: 'a Polymer path is judged and fixed by its first segment',
    filename: 'case.js',
    code: `
      import { PolymerElement } from '@polymer/polymer';
      export class Profile extends PolymerElement {
        set user(v) { this._user = v; this.notifyPath('user.name'); }
        set address(v) { this._address = v; this.notifyPath({|misspelt:'adress.city.code'|}); }
      }`,
    reports: [{ fix: ['adress', 'address'] }],
  },
  {
    name: 'ArcGIS notifyChange and _set are judged',
    filename: 'case.js',
    code: `
      import Accessor from '@arcgis/core/core/Accessor.js';
      export class Layer extends Accessor {
        set visible(v) { this._set('visible', v); }
        set opacity(v) { this._set({|misspelt:'opactiy'|}, v); }
        set extent(v) { this._extent = v; this.notifyChange({|misspelt:'extnet'|}); }
      }`,
    reports: [{ useName: ['opactiy', 'opacity'] }, { fix: ['extnet', 'extent'] }],
  },
  {
    name: 'GoJS raiseChanged is judged',
    filename: 'case.js',
    code: `
      import { Layout } from 'gojs';
      export class Spiral extends Layout {
        set spacing(v) { const old = this._spacing; this._spacing = v; this.raiseChanged({|misspelt:'spacign'|}, old, v); }
      }`,
    reports: [{ fix: ['spacign', 'spacing'] }],
  },
  {
    name: 'notifiers that also store are judged',
    filename: 'case.js',
    code: `
      import { Model } from 'view-models';
      export class Question extends Model {
        set title(v) { this.setProperty('title', v); }
        set required(v) { this.setProperty({|misspelt:'requierd'|}, v); }
        set placeholder(v) { this.setField({|misspelt:'placehodler'|}, v); }
        set description(v) { this.setPropertyValue({|misspelt:'descripton'|}, v); }
      }`,
    reports: [
      { useName: ['requierd', 'required'] },
      { useName: ['placehodler', 'placeholder'] },
      { useName: ['descripton', 'description'] },
    ],
  },
  {
    name: "a CSS declaration's setProperty is no notifier",
    compilerOptions: { lib: ['es2023', 'dom'] },
    code: `
      export class Swatch extends HTMLElement {
        #colour = ''; #opacity = '';
        set colour(v: string) { this.#colour = v; this.style.setProperty('color', v); }
        set opacity(v: string) { this.#opacity = v; this.style.setProperty('--opacity', v); }
      }`,
  },
  {
    name: 'GObject names are in kebab case',
    filename: 'case.js',
    code: `
      import GObject from 'gi://GObject';
      export class Tile extends GObject.Object {
        set iconSize(v) { this._iconSize = v; this.notify('icon-size'); }
        set show_label(v) { this._show_label = v; this.notify('show-label'); }
        set accentColor(v) { this._accentColor = v; this.notify({|misspelt:'acent-color'|}); }
      }`,
    reports: [{ useName: ['acent', 'accent'] }],
  },
  {
    name: 'a toast message or an unknown event is not a wrong name',
    code: `
      export class Settings {
        #locale = ''; #theme = '';
        notify(message: string) { console.info(message); }
        set locale(v: string) { this.#locale = v; this.notify('Locale changed.'); }
        set theme(v: string) { this.#theme = v; this.notify('saved'); }
      }`,
  },
  {
    name: 'JupyterLab change records are judged',
    filename: 'case.js',
    code: `
      export class Cell {
        set trusted(newValue) { const oldValue = this._trusted; this._trusted = newValue; this.stateChanged.emit({ name: 'trusted', oldValue, newValue }); }
        set readOnly(newValue) { const oldValue = this._readOnly; this._readOnly = newValue; this.triggerStateChange({ name: {|misspelt:'raedOnly'|}, oldValue, newValue }); }
        set collapsed(newValue) { const oldValue = this._collapsed; this._collapsed = newValue; this.stateChanged.emit({ name: {|otherProperty:'trusted'|}, oldValue, newValue }); }
      }`,
    reports: [{ useName: ['raedOnly', 'readOnly'] }, { useName: ['trusted', 'collapsed'] }],
  },
  {
    name: "NativeScript's propertyName is judged",
    filename: 'case.js',
    code: `
      import { Observable } from '@nativescript/core';
      export class Counter extends Observable {
        set taps(value) { this._taps = value; this.notify({ eventName: 'propertyChange', object: this, propertyName: 'taps', value }); }
        set message(value) { this._message = value; this.notify({ eventName: 'propertyChange', object: this, propertyName: {|misspelt:'mesage'|}, value }); }
      }`,
    reports: [{ useName: ['mesage', 'message'] }],
  },
  {
    name: 'a Backbone suggestion keeps the prefix',
    filename: 'case.js',
    code: `
      import { Model } from 'backbone';
      export class Todo extends Model {
        set done(v) { this._done = v; this.trigger('change:done', this, v); this.trigger('change', this); }
        set deadline(v) { this._deadline = v; this.trigger({|misspelt:'change:dealine'|}, this, v); }
      }`,
    reports: [{ useName: ['dealine', 'deadline'] }],
  },
  {
    name: 'PlayCanvas names may be in lower case',
    filename: 'case.js',
    code: `
      import { Component } from 'playcanvas';
      export class Sprite extends Component {
        set frameRate(v) { this._frameRate = v; this.fire('set:framerate', v); }
        set autoPlay(v) { this._autoPlay = v; this.fire('set:autoPlay', v); }
        set opacity(v) { this._opacity = v; this.fire({|misspelt:'set:opactiy'|}, v); }
      }`,
    reports: [{ useName: ['opactiy', 'opacity'] }],
  },
  {
    name: "Polymer's changed events are judged in kebab case",
    compilerOptions: { lib: ['es2023', 'dom'] },
    code: `
      export class Pager extends HTMLElement {
        #pageSize = 0; #pageIndex = 0;
        set pageSize(v: number) { this.#pageSize = v; this.dispatchEvent(new CustomEvent('page-size-changed')); }
        set pageIndex(v: number) { this.#pageIndex = v; this.dispatchEvent(new CustomEvent({|misspelt:'page-indx-changed'|})); }
      }`,
    reports: [{ useName: ['indx', 'index'] }],
  },
  {
    name: "an Angular setter that emits a sibling's output is reported",
    code: `
      declare class EventEmitter<T> { emit(value: T): void }
      export class DateRange {
        #start = 0; #end = 0;
        readonly startChange = new EventEmitter<number>();
        readonly endChange = new EventEmitter<number>();
        set start(v: number) { this.#start = v; this.startChange.emit(v); }
        set end(v: number) { this.#end = v; this.{|otherProperty:startChange|}.emit(v); }
      }`,
    reports: [{ useName: ['startChange', 'endChange'] }],
  },
  {
    name: 'a suggestion does not invent an Angular output',
    code: `
      declare class EventEmitter<T> { emit(value: T): void }
      export class DateRange {
        #start = 0; #end = 0;
        readonly startChange = new EventEmitter<number>();
        set start(v: number) { this.#start = v; this.startChange.emit(v); }
        set end(v: number) { this.#end = v; this.{|otherProperty:startChange|}.emit(v); }
      }`,
  },
  {
    name: "Vue's update events differ from the setter by design",
    filename: 'case.js',
    code: `
      import { Vue } from 'vue-class-component';
      export class Dialog extends Vue {
        get shown() { return this.modelValue; }
        set shown(v) { this.$emit('update:modelValue', v); }
        set values(v) { this._values = v; this.$emit('update:value', v); }
      }`,
  },
  {
    name: 'a name passed through a chain of wrapper methods is judged',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Camera extends Model {
        #exposure = 0; #zoom = 1;
        private changed(name: string) { this.notifyPropertyChanged(name); }
        private audit(reason: string, name: string) { console.log(reason); this.changed(name); }
        set zoom(v: number) { this.#zoom = v; this.audit('pinch', 'zoom'); }
        set exposure(v: number) { this.#exposure = v; this.audit('dial', {|misspelt:'exposrue'|}); }
      }`,
    reports: [{ fix: ['exposrue', 'exposure'] }],
  },
  {
    name: 'a method that does not pass its parameter on is no notifier',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Camera extends Model {
        #zoom = 1;
        private refresh(reason: string) { console.log(reason); this.notifyPropertyChanged(''); }
        set zoom(v: number) { this.#zoom = v; this.refresh('zoomed'); }
      }`,
  },
  {
    name: 'an inherited helper that compares, stores and notifies is a notifier',
    code: `
      class Model {
        protected values: Record<string, unknown> = {};
        protected onPropertyChanged(name: string) {}
        protected assign(value: unknown, name: string) { if (this.values[name] === value) return; this.values[name] = value; this.onPropertyChanged(name); }
      }
      export class Profile extends Model {
        set city(v: string) { this.assign(v, 'city'); }
        set country(v: string) { this.assign(v, {|misspelt:'coutnry'|}); }
      }`,
    reports: [{ useName: ['coutnry', 'country'] }],
  },
  {
    name: 'setters of object literals and single descriptors are judged',
    filename: 'case.js',
    code: `
      export const player = {
        set volume(v) { this._volume = v; this.notifyPropertyChanged({|misspelt:'volmue'|}); },
        set 'muted'(v) { this._muted = v; this.notifyPropertyChanged('muted'); },
      };
      Object.defineProperty(player, 'balance', {
        set(v) { this._balance = v; this.notifyPropertyChanged({|misspelt:'balnace'|}); },
      });`,
    reports: [{ fix: ['volmue', 'volume'] }, { fix: ['balnace', 'balance'] }],
  },
  {
    name: 'a static setter is judged',
    code: `
      export class Config {
        static #locale = '';
        static notifyPropertyChanged(name: string) {}
        static set locale(v: string) { this.#locale = v; this.notifyPropertyChanged({|misspelt:'loacle'|}); }
      }`,
    reports: [{ fix: ['loacle', 'locale'] }],
  },
  {
    name: "a computed setter name is never taken for the variable's name",
    filename: 'case.js',
    code: `
      export function observe(target, key) {
        Object.defineProperty(target, key, { set(v) { this.values[key] = v; this.notifyPropertyChanged('keys'); } });
        return { set [key](v) { this.values[key] = v; this.notifyPropertyChanged('keys'); } };
      }`,
  },
  {
    name: 'a non-public setter may use an alias but not a near miss',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Upload extends Model {
        #sent = 0; #retries = 0; #phase = '';
        protected set sent(v: number) { this.#sent = v; this.notifyPropertyChanged('progress'); }
        /** @internal */
        set phase(v: string) { this.#phase = v; this.notifyPropertyChanged('status'); }
        private set retries(v: number) { this.#retries = v; this.notifyPropertyChanged({|misspelt:'retires'|}); }
      }`,
    reports: [{ fix: ['retires', 'retries'] }],
  },
  {
    name: 'a setter may name the property that it stores into',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Thermometer extends Model {
        #celsius = 0;
        get celsius() { return this.#celsius; }
        set fahrenheit(v: number) { this.#celsius = (v - 32) / 1.8; this.notifyPropertyChanged('celsius'); }
      }`,
  },
  {
    name: 'a key that the getter also reads is an alias',
    code: `
      declare class Base { getPropertyValue(name: string): any; setPropertyValue(name: string, value: unknown): void }
      export class Question extends Base {
        get hint(): string { return this.getPropertyValue('tooltip'); }
        set hint(v) { this.setPropertyValue('tooltip', v); }
      }`,
  },
  {
    name: 'a name declared in a literal type is an alias, short of a near miss',
    code: `
      export class Viewer {
        #scale = 1; #rotation = 0;
        notifyPropertyChanged(name: 'zoom' | 'rotaton') {}
        set scale(v: number) { this.#scale = v; this.notifyPropertyChanged('zoom'); }
        set rotation(v: number) { this.#rotation = v; this.notifyPropertyChanged({|misspelt:'rotaton'|}); }
      }`,
  },
  {
    name: 'a class-wide spelling is a convention that does not excuse a slip',
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Employee extends Model {
        #firstName = ''; #lastName = ''; #salary = 0;
        set firstName(v: string) { this.#firstName = v; this.notifyPropertyChanged('FirstName'); }
        set lastName(v: string) { this.#lastName = v; this.notifyPropertyChanged('LastName'); }
        set salary(v: number) { this.#salary = v; this.notifyPropertyChanged({|misspelt:'Salray'|}); }
      }`,
    reports: [{ fix: ['Salray', 'Salary'] }],
  },
  {
    name: 'exact drops the allowance for aliases',
    options: { exact: true },
    code: `
      declare class Model { notifyPropertyChanged(name: string): void; emit(event: string): void }
      export class Upload extends Model {
        #sent = 0; #phase = '';
        protected set sent(v: number) { this.#sent = v; this.notifyPropertyChanged({|unknownName:'progress'|}); }
        set phase(v: string) { this.#phase = v; this.emit({|unknownName:'change:status'|}); }
      }`,
    reports: [{ useName: ['progress', 'sent'] }, { useName: ['status', 'phase'] }],
  },
  {
    name: 'exact still allows dependents and an empty name',
    options: { exact: true },
    code: `
      declare class Model { notifyPropertyChanged(name?: string): void }
      export class Upload extends Model {
        #sent = 0; #file = '';
        get percent() { return this.#sent / 100; }
        set sent(v: number) { this.#sent = v; this.notifyPropertyChanged('sent'); this.notifyPropertyChanged('percent'); }
        set file(v: string) { this.#file = v; this.notifyPropertyChanged(''); }
      }`,
  },
  {
    name: 'configured notifiers are judged at their name index',
    filename: 'case.js',
    settings: { notifiers: ['announce', { name: 'record', nameIndex: 1 }, { name: 'markDirty', nameIndex: null }] },
    code: `
      import { Model } from 'view-models';
      export class Invoice extends Model {
        set number(v) { this._number = v; this.announce({|misspelt:'nubmer'|}); }
        set currency(v) { this._currency = v; this.record('edit', {|misspelt:'curency'|}); }
        set payer(v) { this._payer = v; this.record('edit', 'payer'); }
        set note(v) { this._note = v; this.markDirty('notes'); }
      }`,
    reports: [{ fix: ['nubmer', 'number'] }, { fix: ['curency', 'currency'] }],
  },
  {
    name: 'calls that are no notifiers are not judged',
    filename: 'case.js',
    code: `
      import { Model } from 'view-models';
      export class Invoice extends Model {
        set number(v) { this._number = v; this.announce('numbers'); this.setAttribute('numbr', v); this.emit('changed'); }
      }`,
  },
  {
    name: 'an everyday name is no notifier if its body announces nothing',
    filename: 'case.js',
    options: { exact: true },
    code: `
      function keep(table, key, value) { table[key] = value; }
      export class Material {
        #uniforms = {};
        setProperty(key, value) { keep(this.#uniforms, key, value); }
        setField = (key, value) => this.element.style.setProperty(key, value);
        _set(key, value) { this.setProperty(key, Math.floor(value)); }
        notify(topic) { console.info(topic); }
        set opacity(v) { this.setProperty('opactiy', v); }
        set margin(v) { this.setField('margn', v); }
        set left(v) { this._set('_left', v); }
        set saved(v) { this._saved = v; this.notify('save'); }
      }`,
  },
  ...[
    ['raises an event', "this.events.emit('change', key);"],
    ['calls its listeners', 'for (const each of this.listeners) each(key);'],
    ['calls them later', 'queueMicrotask(() => this.observers.forEach((each) => each(key)));'],
    ['calls a hook', 'this.onChanged(key);'],
    ['has a helper that announces', 'this.#tell(key);'],
  ].map(([how, announcement]) => ({
    name: `an everyday name is a notifier if its body ${how}`,
    filename: 'case.js',
    code: `
      export class Store {
        notify(key) { ${announcement} }
        onChanged() {}
        #tell(key) { this.dispatchEvent(new Event(key)); }
        set volume(v) { this._volume = v; this.notify({|misspelt:'volmue'|}); }
      }`,
    reports: [{ useName: ['volmue', 'volume'] }],
  })),
  {
    name: "an own notify method says nothing about FAST's",
    filename: 'case.js',
    code: `
      import { Observable } from '@microsoft/fast-element';
      export class Toast {
        notify(text) { console.info(text); }
        set text(v) { this._text = v; Observable.notify(this, {|backingField:'_text'|}); }
      }`,
    reports: [{ useName: ["'_text'", "'text'"] }],
  },
  {
    name: 'a stored key may be in another convention',
    filename: 'case.js',
    options: { exact: true },
    code: `
      import { Declaration } from 'styles';
      export class Style extends Declaration {
        set fontSize(v) { this.setProperty('font-size', v); }
        set accent(v) { this.setProperty('--accent', v); }
        set opacity(v) { this.setProperty('uOpacity', v); }
        set userId(v) { this._set('USER_ID', v); }
        set rowIndex(v) { this.setField('data-row-index', v); }
        set title(v) { this.setPropertyValue('Title', v); }
        set lineHeight(v) { this.#store('line_height', v); }
        #store(key, value) { this.row[key] = value; this.notifyPropertyChanged(key); }
      }`,
  },
  {
    name: 'under an everyday name, any stored key may be meant',
    filename: 'case.js',
    code: `
      import { Shader } from 'shaders';
      export class Glow extends Shader {
        set tint(v) { this.setProperty('uColour', v); }
      }`,
  },
  ...[
    ['unseen', "import { Observable } from '@nativescript/core';"],
    [
      'seen',
      'class Observable extends Base { setProperty(key, value) { this[key] = value; this.notifyPropertyChange(key, value); } }',
    ],
  ].flatMap(([how, base]) =>
    [false, true].map((exact) => ({
      name: `a backing field that an ${how} setProperty assigns is never renamed${exact ? ', also with exact' : ''}`,
      filename: 'case.js',
      options: { exact },
      code: `
        ${base}
        export class Item extends Observable {
          get label() { return this._label; }
          set label(v) { this.setProperty(${exact ? "{|storedField:'_label'|}" : "'_label'"}, v); }
        }`,
    })),
  ),
  {
    name: 'Polymer puts a dash before each capital, and a list is one path',
    filename: 'case.js',
    code: `
      export class Album extends HTMLElement {
        get names() { return this._names; }
        set imageURL(v) { this._imageURL = v; this.dispatchEvent(new CustomEvent('image-u-r-l-changed')); }
        set list(v) { this._list = v; this.notifyPath(['list', 0, 'name']); }
        set photos(v) { this._photos = v; this.notifyPath([{|backingField:'_photos'|}, 0, 'name']); }
      }`,
    reports: [{ useName: ["'_photos'", "'photos'"] }],
  },
  {
    name: 'events that share a name with a method or an emitter',
    filename: 'case.js',
    code: `
      export class Drawer {
        opened = new EventEmitter();
        openedChange = new EventEmitter();
        toggleChange = new EventEmitter();
        get open() { return this._open; }
        set open(v) { this._open = v; this.openedChange.emit(v); }
        get expanded() { return this._expanded; }
        set expanded(v) { this._expanded = v; this.toggleChange.emit(v); }
        toggle() {}
      }`,
  },
  {
    name: 'a setter that reads the property which it announces',
    filename: 'case.js',
    code: `
      export class Choice extends LitElement {
        get model() { return this._model; }
        get text() { return this._text; }
        set text(v) { const old = this.model; this._text = v; this.requestUpdate('model', old); }
      }`,
  },
  {
    name: 'a setter that is a step of the property which it announces',
    filename: 'case.js',
    code: `
      export class List extends LitElement {
        get data() { return this._data; }
        set data(v) { this._data = v; this.resolved = v; }
        get resolved() { return this._resolved; }
        set resolved(v) { const old = this._resolved; this._resolved = v; this.requestUpdate('data', old); }
      }`,
  },
  {
    name: 'a backing field that the class waits for',
    filename: 'case.js',
    code: `
      export class Picker extends LitElement {
        get values() { return this._values; }
        set values(v) { const old = this._values; this._values = v; this.requestUpdate('_values', old); }
        updated(changed) { if (changed.has('_values')) this.sync(); }
      }`,
  },
  {
    name: 'an event that is named after the action',
    filename: 'case.js',
    code: `
      export class Panel {
        expandChange = new EventEmitter();
        get expanded() { return this._expanded; }
        set expanded(v) { this._expanded = v; this.expandChange.emit(v); }
      }`,
  },
  {
    name: 'an output with the prefix `on`',
    filename: 'case.js',
    code: 'export class Picker { set selectedDate(v) { this._date = v; this.onSelectedDateChange.emit(v); } }',
  },
  {
    name: 'one output for a property and its plural',
    filename: 'case.js',
    code: `
      export class Picker {
        get value() { return this._value; } set value(v) { this._value = v; this.valueChange.emit(v); }
        get values() { return this._values; } set values(v) { this._values = v; this.valueChange.emit(v); }
      }`,
  },
  {
    name: 'allowDoubtful allows a name that is unknown or in another style, but no typo',
    filename: 'case.js',
    options: { allowDoubtful: true },
    code: `
      import { Series } from 'charts';
      export class Bars extends Series {
        get layout() { return this._layout; }
        set layout(v) { this._layout = v; this.notifyPropertyChanged('BAR_MODE'); }
        get barGap() { return this._barGap; }
        set barGap(v) { this._barGap = v; this.notifyPropertyChanged('bar-gap'); }
        get fill() { return this._fill; }
        set fill(v) { this._fill = v; this.notifyPropertyChanged('Fill'); }
        get stroke() { return this._stroke; }
        set stroke(v) { this._stroke = v; this.notifyPropertyChanged({|misspelt:'strkoe'|}); }
      }`,
    reports: [{ fix: ["'strkoe'", "'stroke'"] }],
  },
  {
    name: 'a doubtful report names the option',
    filename: 'case.js',
    code: `
      import { Series } from 'charts';
      export class Bars extends Series {
        get layout() { return this._layout; }
        set layout(v) { this._layout = v; this.notifyPropertyChanged({|unknownName:'BAR_MODE'|}); }
      }`,
    reports: [{ quotes: ['allowDoubtful'], useName: ["'BAR_MODE'", "'layout'"] }],
  },
  {
    name: 'a near spelling that the file waits for is heard',
    filename: 'case.js',
    code: `
      import { LitElement } from 'lit';
      export class Bars extends LitElement {
        get barGap() { return this._barGap; }
        set barGap(v) { const old = this._barGap; this._barGap = v; this.requestUpdate('bar-gap', old); }
        updated(changed) { if (changed.has('bar-gap')) this.draw(); }
      }`,
  },
  {
    name: 'allowDoubtful: a name without the `is` of its property',
    filename: 'case.js',
    options: { allowDoubtful: true },
    code: `
      export class Drawer {
        previewLoadingChange = new EventEmitter();
        get isPreviewLoading() { return this._busy; }
        set isPreviewLoading(v) { this._busy = v; this.previewLoadingChange.emit(v); }
        get isExpanded() { return this._isExpanded; }
        set isExpanded(v) { this._isExpanded = v; this.notifyPropertyChanged({|misspelt:'sExpanded'|}); }
      }`,
    reports: [{ fix: ["'sExpanded'", "'isExpanded'"] }],
  },
  {
    name: 'a getter that asks a method out of sight may depend on what the setter stores',
    filename: 'case.js',
    code: `
      import { Layer } from 'maps';
      export class Pin extends Layer {
        get json() { return this.serialise(); }
        get zoom() { return this.option('zoom'); }
        get title() { return this._title; }
        set title(v) { this._title = v; this.notifyPropertyChanged('json'); }
        get tint() { return this._tint; }
        set tint(v) { this._tint = v; this.notifyPropertyChanged({|otherProperty:'zoom'|}); }
      }`,
    reports: [{ useName: ["Changed('zoom')", "Changed('tint')"] }],
  },
  {
    name: "allowDoubtful allows another property's event, but not its name",
    filename: 'case.js',
    options: { allowDoubtful: true },
    code: `
      export class Pager {
        pageChange = new EventEmitter();
        get page() { return this._page; }
        get size() { return this._size; }
        set size(v) { this._size = v; this.pageChange.emit(this._page); }
        get total() { return this._total; }
        set total(v) { this._total = v; this.notifyPropertyChanged({|otherProperty:'page'|}); }
      }`,
    reports: [{ useName: ["'page'", "'total'"] }],
  },
  {
    name: "allowDoubtful allows an event with a prefix, and a backing field only in Lit's update",
    filename: 'case.js',
    options: { allowDoubtful: true },
    code: `
      import { LitElement } from 'lit';
      export class Timer extends LitElement {
        get waitTime() { return this._waitTime; }
        set waitTime(v) { this._waitTime = v; this.myWaitTimeChange.emit(v); }
        get label() { return this._label; }
        set label(v) { const old = this._label; this._label = v; this.requestUpdate('_label', old); }
      }
      export class Clock {
        get zone() { return this._zone; }
        set zone(v) { this._zone = v; this.notifyPropertyChanged({|backingField:'_zone'|}); }
      }`,
    reports: [{ useName: ["'_zone'", "'zone'"] }],
  },
  {
    name: "allowDoubtful reports a typo in an event's string",
    filename: 'case.js',
    options: { allowDoubtful: true },
    code: `
      export class Cell {
        get folded() { return this._folded; }
        set folded(v) {
          const oldValue = this._folded;
          this._folded = v;
          this._stateChanged.emit({ name: {|misspelt:'fodled'|}, oldValue, newValue: v });
        }
      }`,
    reports: [{ useName: ["'fodled'", "'folded'"] }],
  },
  {
    name: 'FAST: the getter tracks another name',
    code: `
      declare const Observable: { track(source: object, name: string): void; notify(source: object, name: string): void };
      export class Tab {
        #open = false;
        get open() { Observable.track(this, 'opened'); return this.#open; }
        set open(v) { this.#open = v; Observable.notify(this, {|untracked:'open'|}); }
      }`,
    reports: [{ trackName: ["'opened'", "'open'"] }],
  },
]);
