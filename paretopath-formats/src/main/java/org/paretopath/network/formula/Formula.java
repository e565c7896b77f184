package org.paretopath.network.formula;

import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.Token;
import com.ezylang.evalex.parser.Token.TokenType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.paretopath.network.text.Texts;

/** A formula that is well formed and within the limits. Its names are not yet bound. */
public final class Formula {
  private static final int MAX_LENGTH = 4000;
  private static final int MAX_DEPTH = 100;
  private static final String ORDER = "[<>]=?";
  private static final BigDecimal LARGEST_CONSTANT = BigDecimal.valueOf(1, -30);

  private final String label;
  private final ASTNode root;
  private final Set<String> variables = new LinkedHashSet<>();
  private final Set<String> tags = new LinkedHashSet<>();
  private final Set<String> texts = new LinkedHashSet<>();

  private Formula(String label, ASTNode root) {
    this.label = label;
    this.root = root;
    survey(root, 0);
  }

  /** Parses a formula, which messages call {@code label}, or throws {@link FormulaException}. */
  public static Formula parse(String label, String text) {
    try {
      if (text.length() > MAX_LENGTH) {
        throw new FormulaException("a formula can have at most " + MAX_LENGTH + " characters");
      }
      return new Formula(label, Syntax.parse(Texts.composed(text.replace('\u00A0', ' '))));
    } catch (FormulaException e) {
      throw new FormulaException(label + ": " + e.getMessage());
    }
  }

  static void checkDepth(int depth) {
    if (depth > MAX_DEPTH) {
      throw new FormulaException(
          "a formula can be at most " + MAX_DEPTH + " brackets or operations deep");
    }
  }

  private void survey(ASTNode node, int depth) {
    checkDepth(depth);
    Token token = node.getToken();
    List<ASTNode> operands = node.getParameters();
    if (token.getType() == TokenType.NUMBER_LITERAL) {
      constant(token);
    } else if (token.getType() == TokenType.STRING_LITERAL) {
      texts.add(token.getValue());
    } else if (isOperator(node, "[=!]=")
        && isOperator(operands.get(0), "[=!]=")
        && !isOperator(operands.get(1), "[=!<>&|]+")
        && !isTruth(operands.get(1).getToken().getValue())) {
      throw new FormulaException(
          "== and != compare two values; join several comparisons with && or ||");
    } else if (token.getType() == TokenType.VARIABLE_OR_CONSTANT && !isTruth(token.getValue())) {
      variables.add(token.getValue());
    } else if (token.getType() == TokenType.FUNCTION) {
      Builtin function = Builtin.named(token.getValue());
      function.checkCount(operands.size());
      Token first = operands.get(0).getToken();
      if (function == Builtin.TAG && first.getType() != TokenType.STRING_LITERAL) {
        throw new FormulaException("tag takes a key in quotes, as in tag(\"surface\")");
      } else if (function == Builtin.TAG) {
        tags.add(first.getValue());
      }
    }
    for (ASTNode operand : operands) {
      survey(operand, depth + 1);
    }
  }

  /** Whether a name is {@code true} or {@code false}, which nothing else can be called. */
  public static boolean isTruth(String name) {
    return name.equalsIgnoreCase("true") || name.equalsIgnoreCase("false");
  }

  private static BigDecimal constant(Token token) {
    BigDecimal value = Numbers.parse(token.getValue());
    if (value == null || value.compareTo(LARGEST_CONSTANT) > 0) {
      throw new FormulaException(
          Texts.quoted(token.getValue()) + " is not a decimal number up to 1e30");
    }
    return value;
  }

  /** What messages call the formula. */
  public String label() {
    return label;
  }

  /** Returns the bare names that the formula uses. */
  public Set<String> variables() {
    return Collections.unmodifiableSet(variables);
  }

  /** Returns the keys that it gives to {@code tag}. */
  public Set<String> tags() {
    return Collections.unmodifiableSet(tags);
  }

  /** Returns what it has in quotes. */
  public Set<String> texts() {
    return Collections.unmodifiableSet(texts);
  }

  /** Binds the names. The term is for one thread, and computes an edge's value once in a row. */
  public Term bind(Scope scope) {
    return Memo.of(bind(root, scope), scope);
  }

  private static Term bind(ASTNode node, Scope scope) {
    if (isOperator(node, ORDER) && isOperator(node.getParameters().get(0), ORDER)) {
      return chain(node, scope);
    }
    List<Term> operands = new ArrayList<>();
    for (ASTNode operand : node.getParameters()) {
      operands.add(bind(operand, scope));
    }
    Token token = node.getToken();
    String text = token.getValue();
    return switch (token.getType()) {
      case NUMBER_LITERAL -> new Term.Constant(constant(token));
      case STRING_LITERAL -> new Term.Text(text);
      case VARIABLE_OR_CONSTANT -> isTruth(text) ? truth(text) : scope.variable(text);
      case PREFIX_OPERATOR -> Operators.prefix(text, operands.get(0));
      case INFIX_OPERATOR -> Operators.infix(text, operands.get(0), operands.get(1));
      case FUNCTION -> Builtin.named(text).call(operands, scope);
      default -> throw new AssertionError(token.getType());
    };
  }

  private static Term truth(String word) {
    boolean value = Boolean.parseBoolean(word);
    return new Term.Condition(edge -> value);
  }

  private static boolean isOperator(ASTNode node, String pattern) {
    return node.getToken().getType() == TokenType.INFIX_OPERATOR
        && node.getToken().getValue().matches(pattern);
  }

  /** Reads {@code a <= b <= c} as in mathematics. */
  private static Term chain(ASTNode last, Scope scope) {
    Term all = truth("true");
    Term right = bind(last.getParameters().get(1), scope);
    for (ASTNode node = last; isOperator(node, ORDER); node = node.getParameters().get(0)) {
      ASTNode before = node.getParameters().get(0);
      Term left =
          Memo.of(
              bind(isOperator(before, ORDER) ? before.getParameters().get(1) : before, scope),
              scope);
      all = Operators.infix("&&", Operators.infix(node.getToken().getValue(), left, right), all);
      right = left;
    }
    return all;
  }
}
