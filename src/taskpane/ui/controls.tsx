import "@fluentui/web-components/button/define.js";
import type { ComponentChildren, JSX } from "preact";
import { useId, useRef } from "preact/hooks";
import type { Output } from "../../reports/sheet";

interface ButtonProps {
  readonly children: ComponentChildren;
  readonly onPress: () => void;
  readonly primary?: boolean;
  /** It stays focusable, so that a keyboard user does not lose their place. */
  readonly disabled?: boolean;
  /** The name of a button that shows only an icon. */
  readonly label?: string;
}

export function Button({ children, onPress, primary, disabled = false, label }: ButtonProps): JSX.Element {
  return (
    <fluent-button
      role="button"
      appearance={primary ? "primary" : undefined}
      disabledFocusable={disabled}
      aria-disabled={disabled}
      aria-label={label}
      title={label}
      iconOnly={label !== undefined}
      onClick={() => disabled || onPress()}
    >
      {children}
    </fluent-button>
  );
}

export function ReloadButton(): JSX.Element {
  return <Button onPress={() => location.reload()}>Reload EXPEDITE</Button>;
}

interface FileButtonProps {
  readonly children: string;
  readonly accept: string;
  readonly multiple?: boolean;
  readonly disabled: boolean;
  readonly onFiles: (files: File[]) => void;
}

export function FileButton({ children, disabled, onFiles, ...kinds }: FileButtonProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const files = [...(currentTarget.files ?? [])];
    // Otherwise choosing the same file again, freshly exported, would raise no event.
    currentTarget.value = "";
    if (files.length > 0) onFiles(files);
  };
  return (
    <>
      <Button disabled={disabled} onPress={() => input.current?.click()}>
        {children}
      </Button>
      <input ref={input} type="file" hidden {...kinds} onChange={onChange} />
    </>
  );
}

interface FieldProps {
  readonly label: string;
  /** What a short label belongs to, for those who hear it without its surroundings. */
  readonly of?: string;
  readonly hint?: string;
  readonly error?: string;
  /** Shown to the right of the control. */
  readonly beside?: ComponentChildren;
}

interface Wiring {
  readonly id: string;
  readonly "aria-invalid": boolean;
  readonly "aria-describedby": string;
}

/*
 * Inputs and lists are native elements in Fluent's tokens. Fluent's own keep theirs in a shadow
 * root, where a label or an error message outside cannot be tied to them.
 */
function Field({
  label,
  of,
  hint,
  error,
  beside,
  control,
}: FieldProps & { control(wiring: Wiring): JSX.Element }): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>
        {label}
        {of && <span class="unseen"> for {of}</span>}
      </label>
      <div class="row">
        {control({ id, "aria-invalid": error !== undefined, "aria-describedby": `${id}-note` })}
        {beside}
      </div>
      <div id={`${id}-note`} class={error ? "note error" : "note"} aria-live={error ? "polite" : "off"}>
        {error ?? hint}
      </div>
    </div>
  );
}

interface Controlled<Value> extends FieldProps {
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export function TextField({
  value,
  onChange,
  type = "text",
  placeholder,
  onEnter,
  ...field
}: Controlled<string> & { type?: "text" | "date"; placeholder?: string; onEnter?: () => void }): JSX.Element {
  const control = (wiring: Wiring): JSX.Element => (
    <input
      {...wiring}
      type={type as "text"}
      value={value}
      placeholder={placeholder}
      onKeyDown={(event) => event.key === "Enter" && onEnter?.()}
      autocomplete="off"
      spellcheck={false}
      onInput={(event) => onChange(event.currentTarget.value)}
    />
  );
  return <Field {...field} control={control} />;
}

export type Options<Value> = readonly (readonly [value: Value, text: string])[];

export function Select<Value extends string>({
  value,
  onChange,
  options,
  ...field
}: Controlled<Value> & { options: Options<Value> }): JSX.Element {
  const control = (wiring: Wiring): JSX.Element => (
    <select {...wiring} value={value} onChange={(event) => onChange(event.currentTarget.value as Value)}>
      {options.map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
  return <Field {...field} control={control} />;
}

const OUTPUTS: Options<Output> = [
  ["values", "Values"],
  ["formulas", "Live formulas"],
];

export function OutputSelect(props: Omit<Controlled<Output>, "label">): JSX.Element {
  const hint =
    props.value === "values" ? "Anyone can open the sheet." : "They recalculate, and need the add-in.";
  return <Select {...props} label="Output" hint={hint} options={OUTPUTS} />;
}
