package org.paretopath.network.formula;

import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.MapBasedFunctionDictionary;
import com.ezylang.evalex.config.MapBasedOperatorDictionary;
import com.ezylang.evalex.data.EvaluationValue;
import com.ezylang.evalex.functions.AbstractFunction;
import com.ezylang.evalex.functions.FunctionParameter;
import com.ezylang.evalex.operators.AbstractOperator;
import com.ezylang.evalex.operators.PrefixOperator;
import com.ezylang.evalex.operators.arithmetic.InfixDivisionOperator;
import com.ezylang.evalex.operators.arithmetic.InfixMinusOperator;
import com.ezylang.evalex.operators.arithmetic.InfixMultiplicationOperator;
import com.ezylang.evalex.operators.arithmetic.InfixPlusOperator;
import com.ezylang.evalex.operators.booleans.InfixAndOperator;
import com.ezylang.evalex.operators.booleans.InfixEqualsOperator;
import com.ezylang.evalex.operators.booleans.InfixGreaterEqualsOperator;
import com.ezylang.evalex.operators.booleans.InfixGreaterOperator;
import com.ezylang.evalex.operators.booleans.InfixLessEqualsOperator;
import com.ezylang.evalex.operators.booleans.InfixLessOperator;
import com.ezylang.evalex.operators.booleans.InfixNotEqualsOperator;
import com.ezylang.evalex.operators.booleans.InfixOrOperator;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.ShuntingYardConverter;
import com.ezylang.evalex.parser.Token;
import com.ezylang.evalex.parser.Token.TokenType;
import com.ezylang.evalex.parser.Tokenizer;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.stream.Collectors;
import org.paretopath.network.text.Texts;

/**
 * Has EvalEx parse a formula, with only our operators and functions. EvalEx does not evaluate it:
 * it would take text for 0 and join it by {@code +}, where a cost must fail.
 */
final class Syntax {
  private static final Set<TokenType> ENDS_OPERAND =
      EnumSet.of(
          TokenType.NUMBER_LITERAL,
          TokenType.STRING_LITERAL,
          TokenType.VARIABLE_OR_CONSTANT,
          TokenType.BRACE_CLOSE);
  private static final Set<TokenType> FOLLOWS_OPERAND =
      EnumSet.of(TokenType.INFIX_OPERATOR, TokenType.COMMA, TokenType.BRACE_CLOSE);

  private static final ExpressionConfiguration CONFIGURATION =
      ExpressionConfiguration.builder()
          .operatorDictionary(operators())
          .functionDictionary(functions())
          .arraysAllowed(false)
          .structuresAllowed(false)
          .implicitMultiplicationAllowed(false)
          .singleQuoteStringLiteralsAllowed(true)
          .build();

  /** Tells the parser that a name is a function. {@link Builtin} counts the arguments. */
  @FunctionParameter(name = "argument", isVarArg = true)
  private static final class Declared extends AbstractFunction {
    @Override
    public EvaluationValue evaluate(Expression all, Token token, EvaluationValue... arguments) {
      throw new UnsupportedOperationException("EvalEx only parses");
    }
  }

  /** EvalEx's own prefixes group from the left, so that one cannot follow another. */
  @PrefixOperator(leftAssociative = false)
  private static final class Prefix extends AbstractOperator {
    @Override
    public EvaluationValue evaluate(Expression all, Token token, EvaluationValue... operands) {
      throw new UnsupportedOperationException("EvalEx only parses");
    }
  }

  private Syntax() {}

  private static MapBasedOperatorDictionary operators() {
    var operators = new MapBasedOperatorDictionary();
    List.of("+", "-", "!").forEach(sign -> operators.addOperator(sign, new Prefix()));
    operators.addOperator("+", new InfixPlusOperator());
    operators.addOperator("-", new InfixMinusOperator());
    operators.addOperator("*", new InfixMultiplicationOperator());
    operators.addOperator("/", new InfixDivisionOperator());
    operators.addOperator("==", new InfixEqualsOperator());
    operators.addOperator("!=", new InfixNotEqualsOperator());
    operators.addOperator("<", new InfixLessOperator());
    operators.addOperator("<=", new InfixLessEqualsOperator());
    operators.addOperator(">", new InfixGreaterOperator());
    operators.addOperator(">=", new InfixGreaterEqualsOperator());
    operators.addOperator("&&", new InfixAndOperator());
    operators.addOperator("||", new InfixOrOperator());
    return operators;
  }

  private static MapBasedFunctionDictionary functions() {
    var functions = new MapBasedFunctionDictionary();
    var declared = new Declared();
    for (Builtin function : Builtin.values()) {
      functions.addFunction(function.label(), declared);
    }
    return functions;
  }

  static ASTNode parse(String text) {
    try {
      List<Token> tokens = new Tokenizer(text, CONFIGURATION).parse();
      checkOrder(tokens);
      return new ShuntingYardConverter(text, tokens, CONFIGURATION).toAbstractSyntaxTree();
    } catch (ParseException e) {
      throw new FormulaException(explain(e, text));
    } catch (NoSuchElementException e) {
      throw new FormulaException("an operand is missing");
    }
  }

  /** The parser counts operands only at the end, so it would take "min(1 2)" and "* 1 2". */
  private static void checkOrder(List<Token> tokens) {
    boolean afterOperand = false;
    int depth = 0;
    for (Token token : tokens) {
      if (afterOperand != FOLLOWS_OPERAND.contains(token.getType())) {
        throw new FormulaException(
            "%s is missing before %s at character %d%s"
                .formatted(
                    afterOperand ? "an operator" : "a value",
                    Texts.quoted(token.getValue()),
                    token.getStartPosition(),
                    afterOperand && token.getValue().matches("(?i)and|or")
                        ? "; write && for and, and || for or"
                        : ""));
      }
      afterOperand = ENDS_OPERAND.contains(token.getType());
      depth += token.getType() == TokenType.BRACE_OPEN ? 1 : 0;
      depth -= token.getType() == TokenType.BRACE_CLOSE ? 1 : 0;
      Formula.checkDepth(depth);
    }
    if (!afterOperand) {
      throw new FormulaException(
          tokens.isEmpty() ? "it is empty" : "a value is missing at its end");
    }
  }

  private static String explain(ParseException e, String text) {
    String message = String.valueOf(e.getMessage());
    String token = e.getTokenString();
    String where = " at character " + e.getStartPosition();
    if (message.startsWith("Undefined function")) {
      return "there is no function %s; there are: %s"
          .formatted(
              Texts.quoted(token),
              Arrays.stream(Builtin.values())
                  .map(Builtin::label)
                  .collect(Collectors.joining(", ")));
    } else if (message.startsWith("Undefined operator")) {
      return Texts.quoted(token) + where + " is no operator" + advice(token);
    }
    String plain = message.replace("brace", "bracket");
    return Character.toLowerCase(plain.charAt(0))
        + plain.substring(1)
        + (token.equals(text) ? "" : where);
  }

  private static String advice(String operator) {
    return switch (operator) {
      case "=" -> "; compare with ==";
      case "^" -> "; write pow(x, y)";
      case "&", "|" -> "; write " + operator + operator;
      case "“", "”", "„" -> "; text needs straight quotes";
      case ":", "." -> "; a name with such a character is written tag(\"name\")";
      default -> "";
    };
  }
}
