using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;

namespace NfLcm.DeviceCheck;

/// <summary>Finds source that would behave one way in the desktop tests and another on a device.</summary>
internal static class SourceRules
{
    public static IEnumerable<Problem> Check(CSharpCompilation compilation)
    {
        foreach (SyntaxTree tree in compilation.SyntaxTrees)
        {
            SyntaxNode root = tree.GetRoot();
            if (root.GetFirstDirective(directive => directive.IsKind(SyntaxKind.IfDirectiveTrivia)) is { } conditional)
            {
                yield return Problem.At(conditional.GetLocation(), "#if: every build must compile the same code.");
            }

            SemanticModel model = compilation.GetSemanticModel(tree);
            foreach (IOperation value in root.DescendantNodes().Select(node => model.GetOperation(node)).OfType<IOperation>())
            {
                if (value.Type?.TypeKind == TypeKind.Enum && BecomesText(value))
                {
                    yield return Problem.At(value.Syntax.GetLocation(), $"nanoCLR has no enum names: this {value.Type.Name} would print as a number. Cast it, or spell the name out.");
                }
            }
        }
    }

    private static bool BecomesText(IOperation value) => value.Parent switch
    {
        IConversionOperation { Type.SpecialType: SpecialType.System_Object } boxed => BecomesText(boxed),
        IArrayInitializerOperation { Parent: { IsImplicit: true } array } => BecomesText(array),
        IInterpolationOperation => true,
        IBinaryOperation or ICompoundAssignmentOperation => value.Parent.Type?.SpecialType == SpecialType.System_String,
        IInvocationOperation call => call.TargetMethod.Name == nameof(ToString),
        IArgumentOperation { Parent: IInvocationOperation call } => call.TargetMethod.ContainingType.Name is nameof(String) or nameof(Console),
        _ => false,
    };
}
