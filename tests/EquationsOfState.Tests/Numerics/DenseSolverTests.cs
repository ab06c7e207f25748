using MathNet.Numerics.LinearAlgebra;

namespace EquationsOfState.Tests;

public class DenseSolverTests
{
    [Theory]
    [Trait("Category", "Vector")]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(13)]
    [InlineData(18)]
    [InlineData(47)]
    public void Both_methods_recover_a_known_solution(int n)
    {
        var random = new Random(n);
        Matrix<double> root = Matrix<double>.Build.Dense(n, n, (_, _) => random.Uniform(-1, 1)),
            matrix = root.TransposeThisAndMultiply(root) + Matrix<double>.Build.DenseIdentity(n);
        Vector<double> expected = Vector<double>.Build.Dense(n, _ => random.Uniform(1, 2));

        double[] factors = matrix.ToRowMajorArray(),
            x = (matrix * expected).ToArray();
        Assert.True(DenseSolver.TryFactor(factors, n));
        DenseSolver.SolveFactored(factors, x);

        double[] system = root.Append((root * expected).ToColumnMatrix()).ToRowMajorArray();
        Assert.True(DenseSolver.TryEliminate(system, n, n + 1));
        for (int i = 0; i < n; i++)
        {
            x[i].ShouldBeNear(expected[i], 1e-12);
            system[(i * (n + 1)) + n].ShouldBeNear(expected[i], 1e-12);
        }
    }
}
