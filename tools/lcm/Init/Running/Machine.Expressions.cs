namespace NfLcm.Cli.Init;

// Expressions and their operators.
internal sealed partial class Machine
{
    private Value Evaluate(Node node)
    {
        Spend(1);
        return node.Kind switch
        {
            NodeKind.Number => Number(node),
            NodeKind.Quoted => Quoted(node),
            NodeKind.List => List(node),
            NodeKind.Cast => Convert(Evaluate(node.Parts[0]), node.Type),
            NodeKind.Labelled => Evaluate(node.Parts[0]) with { Label = node.Word },
            NodeKind.Pair => Value.Of(node.Parts.Select(Evaluate)) with { Label = Operators.Entry },
            NodeKind.Name when node.Expansion is not null => Expand(node) with { Text = node.Word },

            // A table's item keeps the name that it was given by.
            NodeKind.Name => Settled(Read(Locate(node)), node.Word) with { Text = node.Word },
            _ => Compute(node) with { Text = node.Text },
        };
    }

    private Value Compute(Node node) => node.Kind switch
    {
        NodeKind.Member => Settled(Read(Locate(node)), node.Word),
        NodeKind.Index => Read(Locate(node)),
        NodeKind.Slice => Slice(node),
        NodeKind.Call => Call(node),
        NodeKind.Assign => Assign(node),
        NodeKind.Unary or NodeKind.Postfix => Unary(node),
        NodeKind.Binary when node.Word is "&&" or "||" => Logical(node),
        NodeKind.Binary => (node.Word == "/" ? CountOf(node) : null) ?? Binary(node),
        NodeKind.Choice => Choose(node),
        NodeKind.Text when !_python && node.Tokens[0].Text != "new" => Unreadable(node),
        _ => new Value("") { Line = node.Line },
    };

    private Value Unreadable(Node node)
    {
        var value = new Value(node.Text) { Line = node.Line };
        return value.Doubted(new Doubt(LineOf(node), value.Complaint, isRefusal: true));
    }

    private Value Number(Node node)
    {
        long? number = Literals.Integer(node.Word);
        double? fraction = node.Tokens[0].IsHex ? null : Literals.Fraction(node.Word);
        return number is null && fraction is null ? Unreadable(node) : new Value(node.Word)
        {
            Number = number,
            Fraction = fraction,
            Type = number is null ? null : Literals.TypeOf(node.Word, number.Value),
            IsHex = node.Word is ['0', 'x' or 'X', ..] or [_, _, 'h' or 'H'],
            Line = node.Line,
        };
    }

    private Value Unary(Node node)
    {
        Node operand = node.Parts[0];
        switch (node.Word)
        {
            case "sizeof":
                return SizeOf(operand);
            case "&":
                return AddressOf(operand.Bare);
            case "++" or "--":
                Place place = Locate(operand, toWrite: true);
                Value old = Settled(Read(place), operand.Word);
                Value changed = Write(place, Combine(node.Word[..1], old, Value.Of(1)));
                return node.Kind == NodeKind.Postfix ? old : changed;
            case "*" when !_python:
                Value target = Read(Locate(node));
                return Index.Defines(target.Missing ?? "") ? Value.Unknown(target.Missing!) : target;
        }

        Value value = Evaluate(operand);
        return node.Word switch
        {
            "*" or "**" => value with { IsSpread = value.List is not null },
            "!" => Operators.Truth(value, _python) is bool holds ? Value.Of(holds ? 0 : 1).Doubted(value.Doubt) : value,
            "-" => Combine("-", Value.Of(0), value),
            "+" => Combine("+", Value.Of(0), value),
            _ => Combine("-", Combine("-", Value.Of(0), value), Value.Of(1)),
        };
    }

    private Value AddressOf(Node operand)
    {
        if (operand is { Kind: NodeKind.Index, Parts: [var list, var index] })
            return Combine("+", Evaluate(list), Outside.Choice(Evaluate(index), _line));
        Place place = Locate(operand, toWrite: true);
        Value value = Settled(Read(place), operand.Word);
        bool isFunction = Index.Defines(operand.Word) && !IsLocal(operand.Word);
        if (isFunction || place is not { Storage: Sequence storage, At: >= 0 }) return value;

        // The address of an array or a structure is that of its start.
        if (value.List is not null && value.Type?.Kind != TypeKind.Pointer)
            return value with { Type = (value.Type?.Element ?? value.Type)?.Pointer() };
        if (!value.IsKnown) storage.Set(place.At, value with { Label = storage[place.At].Label });
        return place.Way with { List = storage, Offset = place.At, Type = (place.Type ?? value.Type)?.Pointer() };
    }

    private Value Binary(Node node)
    {
        Value left = Evaluate(node.Parts[0]), right = Evaluate(node.Parts[1]);
        bool passesWhole = node.Word == "+" && node.Owner.Bare is { Kind: NodeKind.Unary, Word: "&" } address
            && address.Owner.Kind != NodeKind.Index && Unevaluated(address.Owner).Type is { IsAggregate: true };
        if (passesWhole) return Value.Refused(node.Text, _line);
        bool comparesNames = node.Word is "==" or "!=" && node.Parts.All(IsPlace) && IsConstant(left)
            && IsConstant(right);
        if (!comparesNames) return Combine(node.Word, left, right);

        // A constant that the file does not define equals itself; a helper that is given one was not given the other.
        bool isSame = left.Missing == right.Missing;
        if (!isSame && !IsLocal(node.Parts[0].Word)) return Combine(node.Word, left, right);
        Doubt? doubt = isSame ? null : new Doubt(node.Line, $"took {left.Missing} and {right.Missing} to differ, "
            + $"as the file defines neither; settle it with --define {left.Missing}=VALUE");
        return Value.Of(isSame == (node.Word == "==") ? 1 : 0).Doubted(Doubt.Join(left.Doubt, doubt));
    }

    private static bool IsConstant(Value value) =>
        value is { IsKnown: false, Missing: string name } && IsConstantsName(name);

    private Value Combine(string sign, Value left, Value right)
    {
        if (left.IsList || right.IsList)
        {
            bool hasNumber = left.Number is not null || right.Number is not null;
            bool movesPointer = !_python && (hasNumber || left.List == right.List);
            long passes = sign is "in" or "not in" ? right.Items.Count : 1;
            if (!movesPointer) Spend(((left.Items.Count + 1L) * passes) + right.Items.Count);
            run.Use(left);
            run.Use(right);
        }

        Value result = Operators.Apply(sign, left, right, _python);
        if (sign == "*") Spend(result.Items.Count);
        if (result.IsKnown || !left.IsKnown || !right.IsKnown || (_python && sign is "in" or "not in")) return result;
        return result.Doubted(Value.Refused($"{left.Text} {sign} {right.Text}", _line).Doubt);
    }

    private Value Logical(Node node)
    {
        bool settles = node.Word == "||";
        Value left = Evaluate(node.Parts[0]);
        bool? first = Operators.Truth(left, _python);
        Value right = first == settles ? left : Evaluate(node.Parts[1]).Doubted(left.Doubt);
        if (left.Doubt is { IsRefusal: true } refusal && Index.MaySend(node)) Record(Act.Note(refusal));
        bool? second = Operators.Truth(right, _python);
        if (first is null && (second != settles || _python && settles)) return left;
        return _python || second is null ? right : Value.Of(second.Value ? 1 : 0).Doubted(right.Doubt);
    }

    private Value Choose(Node node)
    {
        Value condition = Evaluate(node.Parts[0]), result = condition;
        bool? holds = Operators.Truth(condition, _python);
        bool taken = holds ?? Unconfigured(node.Parts[0]) ?? true;
        Doubt? doubt = Doubt.Join(condition.Doubt, holds is null ? Guess(node.Parts[0], taken, condition) : null);
        Under(doubt, holds is null, node, () =>
        {
            result = Evaluate(node.Parts[taken ? 1 : 2]);
            return Flow.Next;
        });

        // In C, the branch that is not taken has a say in the type.
        Value? other = _python || result.Number is null ? null : Unevaluated(node.Parts[taken ? 2 : 1]);
        if (other?.IsKnown != true) return result.Doubted(doubt);
        return Combine("+", result, Convert(Value.Of(0), Operators.Promoted(other))).Doubted(doubt);
    }
}
