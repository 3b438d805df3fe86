using System.Text;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NfLcm.DeviceCheck;

/// <summary>
/// The bytes in the three tables of a .pe file that 16-bit offsets address. The metadata processor drops and shares some
/// entries, so these are upper bounds.
/// </summary>
internal sealed record TableSizes(int Code, int Strings, int Signatures)
{
    // The offsets above this name the firmware's built-in strings.
    private const int StringLimit = 0xFC00;

    public static TableSizes Of(ModuleDefinition module)
    {
        TypeDefinition[] types = [.. module.GetTypes()];
        FieldDefinition[] fields = [.. types.SelectMany(type => type.Fields).Where(field => !field.HasConstant)];
        MethodDefinition[] methods = [.. types.SelectMany(type => type.Methods)];
        MethodBody[] bodies = [.. methods.Where(method => method.HasBody).Select(method => method.Body)];
        MemberReference[] members = [.. fields, .. methods, .. module.GetMemberReferences()];
        byte[][] attributes = [.. types.Concat<ICustomAttributeProvider>(fields).Concat(methods)
            .SelectMany(owner => owner.CustomAttributes).Select(attribute => attribute.GetBlob()).DistinctBy(Convert.ToHexString)];

        IEnumerable<string> strings =
        [
            module.Assembly.Name.Name,
            .. module.AssemblyReferences.Select(reference => reference.Name),
            .. types.Concat(module.GetTypeReferences()).SelectMany(type => new[] { type.Namespace, type.Name }),
            .. members.Select(member => member.Name),
            .. bodies.SelectMany(body => body.Instructions).Select(instruction => instruction.Operand).OfType<string>(),
        ];
        IEnumerable<TypeReference[]> signatures =
        [
            .. members.Select(TypesOf),
            .. bodies.Select(body => body.Variables.Select(local => local.VariableType).ToArray()),
            .. types.Select(type => type.Interfaces.Select(implemented => implemented.InterfaceType).ToArray()),
        ];

        // An attribute's arguments go to the signatures and, when they are text, to the strings.
        int arguments = attributes.Sum(blob => blob.Length);
        return new TableSizes(
            bodies.Sum(SizeOf),
            arguments + strings.Distinct().Sum(text => Encoding.UTF8.GetByteCount(text) + 1),
            arguments + fields.Sum(field => field.InitialValue.Length > 0 ? field.InitialValue.Length + 2 : 0)
                + signatures.DistinctBy(list => string.Join<TypeReference>(',', list)).Sum(list => 2 + list.Sum(SizeOf)));
    }

    public IEnumerable<string> Overflows()
    {
        if (Code > ushort.MaxValue) yield return $"{Code} bytes of IL, and the limit is {ushort.MaxValue}. Split the assembly.";
        if (Strings > StringLimit) yield return $"{Strings} bytes of names and strings, and the limit is {StringLimit}.";
        if (Signatures > ushort.MaxValue)
        {
            yield return $"{Signatures} bytes of array initialisers and signatures. Past {ushort.MaxValue} the build succeeds and the data is wrong: move it to binary resources.";
        }
    }

    public override string ToString() => $"IL {Code,6}   strings {Strings,6}   initialisers and signatures {Signatures,6}";

    private static TypeReference[] TypesOf(MemberReference member) => member is MethodReference method
        ? [method.ReturnType, .. method.Parameters.Select(parameter => parameter.ParameterType)]
        : [((FieldReference)member).FieldType];

    private static int SizeOf(TypeReference type) =>
        type is TypeSpecification { ElementType: { } element } ? 1 + SizeOf(element) : type.MetadataType is MetadataType.Class or MetadataType.ValueType ? 3 : 1;

    // Tokens and branch distances shrink from four bytes to two.
    private static int SizeOf(MethodBody body) => (body.HasExceptionHandlers ? 1 + (12 * body.ExceptionHandlers.Count) : 0)
        + body.Instructions.Sum(instruction => instruction.OpCode.OperandType switch
        {
            OperandType.InlineSwitch => 2 + (2 * ((Instruction[])instruction.Operand).Length),
            OperandType.InlineString or OperandType.InlineMethod or OperandType.InlineField or OperandType.InlineType or OperandType.InlineBrTarget => instruction.GetSize() - 2,
            _ => instruction.GetSize(),
        });
}
