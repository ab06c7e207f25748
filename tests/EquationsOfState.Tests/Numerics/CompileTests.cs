using System.Reflection;

namespace EquationsOfState.Tests;

public class CompileTests
{
    [Fact]
    public void No_kernel_can_be_inlined_into_its_caller()
    {
        const BindingFlags Any = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;
        MethodInfo[] kernels =
        [
            .. typeof(Fluid)
                .Assembly.GetTypes()
                .SelectMany(type => type.GetMethods(Any | BindingFlags.DeclaredOnly))
                .Where(method => method.MethodImplementationFlags.HasFlag(MethodImplAttributes.AggressiveOptimization)),
        ];
        Assert.NotEmpty(kernels);
        Assert.All(kernels, method => Assert.True(method.MethodImplementationFlags.HasFlag(MethodImplAttributes.NoInlining)));
    }
}
