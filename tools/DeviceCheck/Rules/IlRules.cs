using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NfLcm.DeviceCheck;

/// <summary>Finds IL that nanoCLR cannot run, or that the metadata processor would translate wrongly.</summary>
internal static class IlRules
{
    private const string Generics = "nanoCLR has no generics";

    public static IEnumerable<Problem> Check(ModuleDefinition module, string file)
    {
        bool hasNativeVersion = module.Assembly.CustomAttributes.Any(attribute => attribute.AttributeType.Name == "AssemblyNativeVersionAttribute");
        foreach (TypeDefinition type in module.GetTypes())
        {
            foreach (string fault in Faults(type).OfType<string>().Distinct()) yield return new(file, $"{type.FullName}: {fault}.");

            foreach (MethodDefinition method in type.Methods)
            {
                var points = method.DebugInformation.SequencePoints.Where(point => !point.IsHidden).ToList();
                var faults = Faults(method, hasNativeVersion).Select(fault => (Offset: 0, Fault: fault))
                    .Concat(method.HasBody ? method.Body.Instructions.Select(instruction => (instruction.Offset, Fault: Fault(instruction))) : []);
                foreach (var (offset, fault) in faults.Where(found => found.Fault != null).DistinctBy(found => found.Fault))
                {
                    SequencePoint? at = points.LastOrDefault(point => point.Offset <= offset) ?? points.FirstOrDefault();
                    yield return new(at?.Document.Url ?? file, $"{type.FullName}.{method.Name}: {fault}.", at?.StartLine ?? 0);
                }
            }
        }
    }

    private static IEnumerable<string?> Faults(TypeDefinition type) =>
    [
        Fault(type),
        Fault(type.BaseType),
        .. type.Interfaces.Select(implemented => Fault(implemented.InterfaceType)),
        .. type.Fields.Select(field => Fault(field.FieldType)),
        Count(type.Methods.CountBy(method => (method.IsStatic, method.IsVirtual)).Select(kind => kind.Value).DefaultIfEmpty().Max(), "methods of one kind"),
        Count(type.Fields.Where(field => !field.HasConstant).CountBy(field => field.IsStatic).Select(kind => kind.Value).DefaultIfEmpty().Max(), "fields of one kind"),
    ];

    private static IEnumerable<string?> Faults(MethodDefinition method, bool hasNativeVersion)
    {
        yield return Fault(method);
        if (method.IsPInvokeImpl) yield return "nanoCLR has no DllImport";
        if (method.HasBody)
        {
            yield return Count(method.Body.Variables.Count, "locals");
            foreach (VariableDefinition local in method.Body.Variables) yield return Fault(local.VariableType);
        }

        if (!method.IsInternalCall) yield break;
        if (!hasNativeVersion) yield return "an assembly with native methods needs AssemblyNativeVersion";
        foreach (TypeReference type in method.Parameters.Select(parameter => parameter.ParameterType).Append(method.ReturnType))
        {
            if (!IsMarshalled(type)) yield return $"interop cannot marshal {type.Name}";
        }
    }

    private static bool IsMarshalled(TypeReference type) => type switch
    {
        ByReferenceType reference => IsMarshalled(reference.ElementType),
        ArrayType array => array.ElementType.IsPrimitive,
        _ => type.IsPrimitive || type.MetadataType is MetadataType.String or MetadataType.Void,
    };

    private static string? Fault(Instruction instruction) => instruction.OpCode.Code switch
    {
        Code.Localloc => "nanoCLR has no stackalloc",
        Code.Arglist or Code.Calli or Code.Ckfinite or Code.Cpblk or Code.Initblk or Code.Jmp or Code.Mkrefany or Code.Readonly or Code.Refanytype or Code.Refanyval =>
            $"nanoCLR does not run {instruction.OpCode.Name}",
        Code.Add_Ovf or Code.Add_Ovf_Un or Code.Sub_Ovf or Code.Sub_Ovf_Un or Code.Mul_Ovf or Code.Mul_Ovf_Un => "nanoCLR does not check arithmetic for overflow",
        Code.Sizeof => "nanoCLR's sizeof is the size of a heap block",
        _ => instruction.Operand switch
        {
            Instruction[] cases => Count(cases.Length, "cases in a switch"),
            TypeReference type => Fault(type),
            MethodReference method => Fault(method.DeclaringType) ?? Fault(method),
            FieldReference field => Fault(field.DeclaringType) ?? Fault(field.FieldType),
            _ => null,
        },
    };

    private static string? Fault(MethodReference method) => method.IsGenericInstance || method.HasGenericParameters
        ? Generics
        : method.Parameters.Select(parameter => Fault(parameter.ParameterType)).Append(Fault(method.ReturnType)).FirstOrDefault(fault => fault != null);

    private static string? Fault(TypeReference? type) => type switch
    {
        GenericInstanceType or GenericParameter or { HasGenericParameters: true } => Generics,
        ArrayType { Rank: > 1 } => "nanoCLR has no multidimensional arrays",
        PointerType or FunctionPointerType => "nanoCLR has no pointers",
        TypeSpecification wrapped => Fault(wrapped.ElementType),
        _ => null,
    };

    // The .pe format stores these counts in one byte.
    private static string? Count(int count, string what) => count > byte.MaxValue ? $"{count} {what}, and the limit is {byte.MaxValue}" : null;
}
