import {
  BaseFunction,
  IFunctionService,
  NumberValueObject,
  type ArrayValueObject,
  type BaseValueObject,
} from "@univerjs/preset-sheets-core";
import type { Univer } from "@univerjs/presets";
import { poissonBalance, poissonProbability } from "../../core/numerics/poisson";

const NAME = "POISSON.DIST";

/** The number in a lone value or a lone cell. */
function numberIn(value: BaseValueObject): number | undefined {
  const array = value as ArrayValueObject;
  const lone = !value.isArray()
    ? value
    : array.getRowCount() * array.getColumnCount() === 1
      ? array.get(0, 0)
      : undefined;
  return lone && (lone.isNumber() || lone.isBoolean()) ? Number(lone.getValue()) : undefined;
}

/** Univer's own forms mean^x and x!, which overflow within the paper's cases. It still answers for ranges and bad input. */
class PoissonDist extends BaseFunction {
  override minParams = 3;
  override maxParams = 3;

  constructor(private readonly original: BaseFunction) {
    super(NAME);
  }

  override calculate(...values: BaseValueObject[]): ReturnType<BaseFunction["calculate"]> {
    const [x = -1, mean = -1, cumulative] = values.map(numberIn);
    if (x < 0 || x > 1e9 || mean <= 0 || cumulative === undefined) return this.original.calculate(...values);
    const count = Math.floor(x);
    return NumberValueObject.create(
      cumulative ? poissonBalance(count + 1, mean).covered : poissonProbability(count, mean),
    );
  }
}

export function mendPoisson(univer: Univer): void {
  const functions = univer.__getInjector().get(IFunctionService);
  const original = functions.getExecutor(NAME);
  if (!original) throw new Error(`The spreadsheet has no ${NAME}.`);
  functions.registerExecutors(new PoissonDist(original));
}
